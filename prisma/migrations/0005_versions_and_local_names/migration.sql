-- AlterTable
ALTER TABLE "categories" ADD COLUMN     "author_id" UUID,
ADD COLUMN     "name_en" TEXT,
ADD COLUMN     "name_zh" TEXT,
ADD COLUMN     "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "colours" ADD COLUMN     "author_id" UUID,
ADD COLUMN     "name_en" TEXT,
ADD COLUMN     "name_zh" TEXT,
ADD COLUMN     "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "lines" ADD COLUMN     "author_id" UUID,
ADD COLUMN     "frozen_skids" INTEGER NOT NULL DEFAULT 20,
ADD COLUMN     "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "orders" ADD COLUMN     "external_id" TEXT;

-- AlterTable
ALTER TABLE "parts" ADD COLUMN     "author_id" UUID,
ADD COLUMN     "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1;

-- CreateIndex
CREATE UNIQUE INDEX "orders_plant_id_external_id_key" ON "orders"("plant_id", "external_id");

-- AddForeignKey
ALTER TABLE "colours" ADD CONSTRAINT "colours_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "categories" ADD CONSTRAINT "categories_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "parts" ADD CONSTRAINT "parts_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "lines" ADD CONSTRAINT "lines_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- When an existing row was last saved is not known.
UPDATE "categories" SET "updated_at" = "created_at";
UPDATE "colours" SET "updated_at" = "created_at";
UPDATE "lines" SET "updated_at" = "created_at";
UPDATE "parts" SET "updated_at" = "created_at";
