-- DropIndex
DROP INDEX "runs_totals_idx";

-- AlterTable
ALTER TABLE "runs" ADD COLUMN     "counted_colour_changes" INTEGER,
ADD COLUMN     "counted_cost" DOUBLE PRECISION,
ADD COLUMN     "counted_entered_changes" INTEGER,
ADD COLUMN     "counted_entered_cost" DOUBLE PRECISION,
ADD COLUMN     "counted_skids" INTEGER,
ADD COLUMN     "counted_transitions" JSONB;

-- CreateTable
CREATE TABLE "line_quarters" (
    "line_id" UUID NOT NULL,
    "plant_id" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "skids" DOUBLE PRECISION NOT NULL,
    "colour_changes" DOUBLE PRECISION NOT NULL,
    "fixture_changes" DOUBLE PRECISION NOT NULL,
    "good_parts" DOUBLE PRECISION NOT NULL,
    "due_parts" DOUBLE PRECISION NOT NULL,
    "on_time_parts" DOUBLE PRECISION NOT NULL,
    "scrapped_parts" DOUBLE PRECISION NOT NULL,
    "missing_parts" DOUBLE PRECISION NOT NULL,
    "presumed_skids" DOUBLE PRECISION NOT NULL,
    "presumed_parts" DOUBLE PRECISION NOT NULL,
    "postponed_skids" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "line_quarters_pkey" PRIMARY KEY ("line_id","at")
);

-- CreateTable
CREATE TABLE "planned_slots" (
    "line_id" UUID NOT NULL,
    "plant_id" UUID NOT NULL,
    "starts_at" INTEGER NOT NULL,
    "ends_at" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3),
    "is_timed" BOOLEAN NOT NULL,
    "skids" DOUBLE PRECISION NOT NULL,
    "colour_changes" DOUBLE PRECISION NOT NULL,
    "fixture_changes" DOUBLE PRECISION NOT NULL,
    "good_parts" DOUBLE PRECISION NOT NULL,
    "due_parts" DOUBLE PRECISION NOT NULL,
    "on_time_parts" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "planned_slots_pkey" PRIMARY KEY ("line_id","starts_at")
);

-- CreateIndex
CREATE INDEX "line_quarters_plant_id_at_idx" ON "line_quarters"("plant_id", "at");

-- CreateIndex
CREATE INDEX "planned_slots_plant_id_at_idx" ON "planned_slots"("plant_id", "at");

-- CreateIndex
CREATE INDEX "runs_totals_idx" ON "runs"("plant_id", "created_at", "line_id", "released_at", "cost", "colour_changes", "entered_cost", "entered_colour_changes", "skids", "solve_ms", "counted_skids", "counted_colour_changes", "counted_cost", "counted_entered_changes", "counted_entered_cost");

-- AddForeignKey
ALTER TABLE "line_quarters" ADD CONSTRAINT "line_quarters_line_id_fkey" FOREIGN KEY ("line_id") REFERENCES "lines"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "planned_slots" ADD CONSTRAINT "planned_slots_line_id_fkey" FOREIGN KEY ("line_id") REFERENCES "lines"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- A log that exists already gets its sums, with each list planned for when it took over.
-- The runs' shares and the plans' baselines are worked out when a server starts.
INSERT INTO "line_quarters"
SELECT "line_id", "plant_id", to_timestamp(floor(extract(epoch FROM "occurred_at") / 900) * 900),
  sum("skids"), sum("colour_changes"), sum("fixture_changes"), sum("good_parts"), sum("due_parts"),
  sum("on_time_parts"), sum("scrapped_parts"), sum("missing_parts"),
  sum("skids" * "presumed"::int), sum("good_parts" * "presumed"::int), 0
FROM "line_events" GROUP BY 1, 2, 3;

INSERT INTO "planned_slots"
SELECT s."line_id", r."plant_id", min(s."starts_at"), max(s."ends_at"),
  CASE WHEN r."state" <> 'QUEUED' THEN coalesce(
    (SELECT min("occurred_at") FROM "line_events" WHERE "release_id" = r."id" AND "kind" = 'TOOK_OVER'),
    r."created_at") END,
  false, sum(s."ends_at" - s."starts_at"), sum(s."colour_change"::int),
  sum((s."ends_at" - s."starts_at") * s."fixture_change"::int),
  sum((s."ends_at" - s."starts_at") * s."load"::float8),
  sum((s."ends_at" - s."starts_at") * s."load"::float8 * (s."due_by" IS NOT NULL)::int),
  sum(greatest(0, least(s."ends_at", coalesce(s."due_by", 0)) - s."starts_at") * s."load"::float8)
FROM "line_stretches" s JOIN "releases" r ON r."id" = s."release_id"
GROUP BY s."line_id", r."id";
