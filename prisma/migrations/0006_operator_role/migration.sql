-- A new type, since a value that is added to one cannot be used in the same transaction, and a restore is one.
ALTER TYPE "role" RENAME TO "role_before";
CREATE TYPE "role" AS ENUM ('OPERATOR', 'VIEWER', 'PLANNER', 'ADMIN');
ALTER TABLE "memberships" ALTER COLUMN "role" TYPE "role" USING "role"::text::"role";
ALTER TABLE "invitations" ALTER COLUMN "role" TYPE "role" USING "role"::text::"role";
DROP TYPE "role_before";
