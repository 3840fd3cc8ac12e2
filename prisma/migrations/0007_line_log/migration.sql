-- CreateEnum
CREATE TYPE "line_event_kind" AS ENUM ('RELEASED', 'TOOK_OVER', 'WITHDRAWN', 'LOADED', 'LOADING_UNDONE', 'SCRAPPED', 'MISSING', 'FIXTURES_OUT', 'FIXTURES_BACK', 'REPORT_UNDONE');

-- CreateEnum
CREATE TYPE "release_state" AS ENUM ('QUEUED', 'CURRENT', 'ENDED', 'WITHDRAWN');

-- AlterTable
ALTER TABLE "lines" ADD COLUMN     "event_count" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "last_report_number" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "position" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "releases" ADD COLUMN     "demand_from" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "demand_run_id" UUID,
ADD COLUMN     "first_number" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "last_report_at" TIMESTAMPTZ(3),
ADD COLUMN     "list_id" UUID,
ADD COLUMN     "loaded_skids" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "number" INTEGER,
ADD COLUMN     "overtaken_at" TIMESTAMPTZ(3),
ADD COLUMN     "own_from" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "own_to" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "skids" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "starts_at" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "state" "release_state" NOT NULL DEFAULT 'ENDED';

-- AlterTable
ALTER TABLE "runs" ADD COLUMN     "item_orders" JSONB,
ADD COLUMN     "line_skids" INTEGER,
ADD COLUMN     "line_start" INTEGER,
ADD COLUMN     "origin_id" UUID;

-- CreateTable
CREATE TABLE "line_events" (
    "id" UUID NOT NULL,
    "plant_id" UUID NOT NULL,
    "line_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "kind" "line_event_kind" NOT NULL,
    "release_id" UUID,
    "position" INTEGER NOT NULL,
    "skid_position" INTEGER,
    "category" TEXT,
    "colour" TEXT,
    "reference" TEXT,
    "fixtures" INTEGER NOT NULL DEFAULT 0,
    "undoes_id" UUID,
    "presumed" BOOLEAN NOT NULL DEFAULT false,
    "note" TEXT,
    "author_id" UUID,
    "idempotency_key" TEXT,
    "occurred_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "skids" INTEGER NOT NULL DEFAULT 0,
    "colour_changes" INTEGER NOT NULL DEFAULT 0,
    "fixture_changes" INTEGER NOT NULL DEFAULT 0,
    "good_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "due_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "on_time_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "scrapped_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "missing_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "planned_skids" INTEGER NOT NULL DEFAULT 0,
    "planned_colour_changes" INTEGER NOT NULL DEFAULT 0,
    "planned_fixture_changes" INTEGER NOT NULL DEFAULT 0,
    "planned_good_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "planned_due_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "planned_on_time_parts" DOUBLE PRECISION NOT NULL DEFAULT 0,

    CONSTRAINT "line_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "line_requests" (
    "line_id" UUID NOT NULL,
    "idempotency_key" TEXT NOT NULL,
    "request_digest" TEXT NOT NULL,
    "event_id" UUID,

    CONSTRAINT "line_requests_pkey" PRIMARY KEY ("line_id","idempotency_key")
);

-- CreateTable
CREATE TABLE "line_stretches" (
    "line_id" UUID NOT NULL,
    "starts_at" INTEGER NOT NULL,
    "ends_at" INTEGER NOT NULL,
    "release_id" UUID NOT NULL,
    "fill" TEXT,
    "category" TEXT,
    "colour" TEXT,
    "reference" TEXT,
    "order_id" UUID,
    "load" INTEGER NOT NULL,
    "is_load_assumed" BOOLEAN NOT NULL,
    "colour_change" BOOLEAN NOT NULL,
    "fixture_change" BOOLEAN NOT NULL,
    "due_by" INTEGER,
    "load_by" TIMESTAMPTZ(3),
    "late_from" INTEGER,

    CONSTRAINT "line_stretches_pkey" PRIMARY KEY ("line_id","starts_at")
);

-- CreateTable
CREATE TABLE "order_passes" (
    "release_id" UUID NOT NULL,
    "order_id" UUID NOT NULL,
    "line_id" UUID NOT NULL,
    "began_at" INTEGER NOT NULL,
    "is_settled" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "order_passes_pkey" PRIMARY KEY ("release_id","order_id")
);

-- CreateTable
CREATE TABLE "fixtures_out" (
    "line_id" UUID NOT NULL,
    "category" TEXT NOT NULL,
    "fixtures" INTEGER NOT NULL,

    CONSTRAINT "fixtures_out_pkey" PRIMARY KEY ("line_id","category")
);

-- CreateIndex
CREATE UNIQUE INDEX "line_events_undoes_id_key" ON "line_events"("undoes_id");

-- CreateIndex
CREATE INDEX "line_events_plant_id_occurred_at_idx" ON "line_events"("plant_id", "occurred_at");

-- CreateIndex
CREATE INDEX "line_events_line_id_occurred_at_idx" ON "line_events"("line_id", "occurred_at");

-- CreateIndex
CREATE INDEX "line_events_line_id_skid_position_idx" ON "line_events"("line_id", "skid_position");

-- CreateIndex
CREATE INDEX "line_events_release_id_idx" ON "line_events"("release_id");

-- CreateIndex
CREATE UNIQUE INDEX "line_events_line_id_number_key" ON "line_events"("line_id", "number");

-- CreateIndex
CREATE INDEX "line_stretches_line_id_order_id_ends_at_idx" ON "line_stretches"("line_id", "order_id", "ends_at");

-- CreateIndex
CREATE INDEX "order_passes_line_id_is_settled_idx" ON "order_passes"("line_id", "is_settled");

-- CreateIndex
CREATE INDEX "order_passes_order_id_line_id_began_at_idx" ON "order_passes"("order_id", "line_id", "began_at");

-- CreateIndex
CREATE INDEX "releases_line_id_number_idx" ON "releases"("line_id", "number");

-- CreateIndex
CREATE INDEX "releases_line_id_own_to_idx" ON "releases"("line_id", "own_to");

-- CreateIndex
CREATE INDEX "releases_list_id_idx" ON "releases"("list_id");

-- CreateIndex
CREATE INDEX "runs_origin_id_idx" ON "runs"("origin_id");

-- AddForeignKey
ALTER TABLE "line_events" ADD CONSTRAINT "line_events_line_id_fkey" FOREIGN KEY ("line_id") REFERENCES "lines"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "line_events" ADD CONSTRAINT "line_events_release_id_fkey" FOREIGN KEY ("release_id") REFERENCES "releases"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "line_events" ADD CONSTRAINT "line_events_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "line_events" ADD CONSTRAINT "line_events_undoes_id_fkey" FOREIGN KEY ("undoes_id") REFERENCES "line_events"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "line_requests" ADD CONSTRAINT "line_requests_line_id_fkey" FOREIGN KEY ("line_id") REFERENCES "lines"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "line_stretches" ADD CONSTRAINT "line_stretches_line_id_fkey" FOREIGN KEY ("line_id") REFERENCES "lines"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "order_passes" ADD CONSTRAINT "order_passes_release_id_fkey" FOREIGN KEY ("release_id") REFERENCES "releases"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "order_passes" ADD CONSTRAINT "order_passes_order_id_fkey" FOREIGN KEY ("order_id") REFERENCES "orders"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "fixtures_out" ADD CONSTRAINT "fixtures_out_line_id_fkey" FOREIGN KEY ("line_id") REFERENCES "lines"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- The releases themselves enter the log when a server starts, by the code that places new ones.
WITH RECURSIVE kin AS (
  SELECT "id", "id" AS "origin_id" FROM "runs" WHERE "parent_id" IS NULL OR "derivation" = 'NEXT_SHIFT'
  UNION ALL
  SELECT "runs"."id", kin."origin_id" FROM "runs" JOIN kin ON "runs"."parent_id" = kin."id"
  WHERE "runs"."derivation" <> 'NEXT_SHIFT'
)
UPDATE "runs" SET "origin_id" = kin."origin_id" FROM kin WHERE "runs"."id" = kin."id" AND kin."origin_id" <> kin."id";
