-- AlterTable
ALTER TABLE "orders" ADD COLUMN     "imported_with" TEXT;

-- CreateTable
CREATE TABLE "import_profiles" (
    "id" UUID NOT NULL,
    "plant_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "saved_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "import_profiles_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "import_profiles_plant_id_idx" ON "import_profiles"("plant_id");

-- AddForeignKey
ALTER TABLE "import_profiles" ADD CONSTRAINT "import_profiles_plant_id_fkey" FOREIGN KEY ("plant_id") REFERENCES "plants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
