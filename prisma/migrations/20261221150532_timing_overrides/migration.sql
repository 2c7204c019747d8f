-- AlterTable
ALTER TABLE "TaskTime" ADD COLUMN     "earlierKind" "TaskTimeKind",
ADD COLUMN     "earlierSeconds" DOUBLE PRECISION,
ADD COLUMN     "isOverride" BOOLEAN NOT NULL DEFAULT false;
