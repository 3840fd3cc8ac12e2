-- AlterTable
ALTER TABLE "lines" ADD COLUMN     "calendar" JSONB NOT NULL DEFAULT '{"shifts": [], "daysOff": []}',
ADD COLUMN     "seconds_per_skid" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "orders" ADD COLUMN     "start" TEXT;

-- AlterTable
ALTER TABLE "rule_set_versions" ADD COLUMN     "holding_cost" DOUBLE PRECISION NOT NULL DEFAULT 0,
ADD COLUMN     "late_cost" DOUBLE PRECISION NOT NULL DEFAULT 0.1,
ADD COLUMN     "rush_priority" DOUBLE PRECISION NOT NULL DEFAULT 10;
