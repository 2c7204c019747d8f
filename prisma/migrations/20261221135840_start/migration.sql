-- CreateEnum
CREATE TYPE "Language" AS ENUM ('EN', 'ES');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('SUPERVISOR', 'ENGINEER', 'PSYCHOLOGIST', 'ADMINISTRATOR');

-- CreateEnum
CREATE TYPE "PlanStatus" AS ENUM ('DRAFT', 'PROPOSED', 'PUBLISHED', 'SUPERSEDED');

-- CreateEnum
CREATE TYPE "PlanKind" AS ENUM ('FASTEST', 'STEADIEST', 'MANUAL');

-- CreateEnum
CREATE TYPE "BaselineKind" AS ENUM ('STANDARD', 'ROTATION');

-- CreateEnum
CREATE TYPE "RuleKind" AS ENUM ('MUST_DO', 'MUST_NOT_DO', 'AT_STATION', 'TASK_AT_STATION', 'MAX_TASKS', 'MAX_LOAD', 'NEXT_TO', 'NOT_NEXT_TO', 'SAME_STATION', 'DIFFERENT_STATIONS');

-- CreateEnum
CREATE TYPE "Place" AS ENUM ('FIRST', 'LAST', 'EITHER_END', 'MIDDLE');

-- CreateEnum
CREATE TYPE "RunQueue" AS ENUM ('MORNING', 'DESIGN');

-- CreateEnum
CREATE TYPE "RunStatus" AS ENUM ('QUEUED', 'RUNNING', 'FINISHED', 'CANCELLED', 'FAILED');

-- CreateEnum
CREATE TYPE "TaskTimeKind" AS ENUM ('MEASURED', 'ESTIMATED', 'CANNOT_DO');

-- CreateTable
CREATE TABLE "Absence" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "startsOn" TEXT NOT NULL,
    "endsOn" TEXT,
    "fromMinute" INTEGER,
    "untilMinute" INTEGER,
    "weekdays" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "everyWeeks" INTEGER NOT NULL DEFAULT 1,
    "skippedDates" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Absence_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "isOperator" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Account" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "accessTokenExpiresAt" TIMESTAMPTZ(3),
    "refreshTokenExpiresAt" TIMESTAMPTZ(3),
    "scope" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Verification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Secret" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "Secret_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "Centre" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "language" "Language" NOT NULL DEFAULT 'EN',
    "workingDays" INTEGER[] DEFAULT ARRAY[1, 2, 3, 4, 5]::INTEGER[],
    "holidays" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "shiftStart" INTEGER NOT NULL DEFAULT 480,
    "shiftEnd" INTEGER NOT NULL DEFAULT 900,
    "searchSeconds" DOUBLE PRECISION NOT NULL DEFAULT 5,
    "tolerancePercent" DOUBLE PRECISION NOT NULL DEFAULT 5,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    "preparedOn" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Centre_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "centreId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "roles" "Role"[],
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("centreId","userId")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "actorId" TEXT,
    "actorName" TEXT,
    "workerIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "lineId" TEXT,
    "details" JSONB NOT NULL DEFAULT '{}',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Picture" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "webp" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Picture_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Plan" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "lineId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "fromMinute" INTEGER NOT NULL,
    "untilMinute" INTEGER NOT NULL,
    "status" "PlanStatus" NOT NULL,
    "kind" "PlanKind" NOT NULL,
    "chosen" BOOLEAN NOT NULL DEFAULT false,
    "format" INTEGER NOT NULL DEFAULT 1,
    "problem" JSONB NOT NULL,
    "stations" JSONB NOT NULL,
    "lowerBound" DOUBLE PRECISION,
    "setAsideRuleIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "acknowledgedRuleIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "publishedAt" TIMESTAMPTZ(3),
    "publishedById" TEXT,
    "publishedByName" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Impasse" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "lineId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "fromMinute" INTEGER NOT NULL,
    "untilMinute" INTEGER NOT NULL,
    "format" INTEGER NOT NULL DEFAULT 1,
    "problem" JSONB NOT NULL,
    "conflict" JSONB,

    CONSTRAINT "Impasse_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Placement" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "fromMinute" INTEGER NOT NULL,
    "untilMinute" INTEGER NOT NULL,
    "lineId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Placement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Waiver" (
    "centreId" TEXT NOT NULL,
    "ruleId" TEXT NOT NULL,
    "date" TEXT NOT NULL,

    CONSTRAINT "Waiver_pkey" PRIMARY KEY ("centreId","date","ruleId")
);

-- CreateTable
CREATE TABLE "Baseline" (
    "centreId" TEXT NOT NULL,
    "lineId" TEXT NOT NULL,
    "kind" "BaselineKind" NOT NULL,
    "format" INTEGER NOT NULL DEFAULT 1,
    "plans" JSONB NOT NULL,
    "startsOn" TEXT NOT NULL,
    "adoptedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Baseline_pkey" PRIMARY KEY ("centreId","lineId","kind")
);

-- CreateTable
CREATE TABLE "Line" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "maxStations" INTEGER,
    "workersPerStation" INTEGER NOT NULL DEFAULT 1,
    "everyoneWorks" BOOLEAN NOT NULL DEFAULT true,
    "dailyTarget" INTEGER,
    "archivedAt" TIMESTAMPTZ(3),
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Line_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Task" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "lineId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "instruction" TEXT,
    "pictureId" TEXT,
    "standardSeconds" DOUBLE PRECISION,
    "removedAt" TIMESTAMPTZ(3),
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Task_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Precedence" (
    "centreId" TEXT NOT NULL,
    "beforeId" TEXT NOT NULL,
    "afterId" TEXT NOT NULL,

    CONSTRAINT "Precedence_pkey" PRIMARY KEY ("centreId","afterId","beforeId")
);

-- CreateTable
CREATE TABLE "Rule" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "lineId" TEXT,
    "kind" "RuleKind" NOT NULL,
    "workerId" TEXT,
    "otherWorkerId" TEXT,
    "taskId" TEXT,
    "otherTaskId" TEXT,
    "stationNumber" INTEGER,
    "place" "Place",
    "count" INTEGER,
    "seconds" DOUBLE PRECISION,
    "preferred" BOOLEAN NOT NULL DEFAULT false,
    "startsOn" TEXT,
    "endsOn" TEXT,
    "reviewOn" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Rule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RuleNote" (
    "centreId" TEXT NOT NULL,
    "ruleId" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "RuleNote_pkey" PRIMARY KEY ("centreId","ruleId")
);

-- CreateTable
CREATE TABLE "Run" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "queue" "RunQueue" NOT NULL,
    "kind" TEXT NOT NULL,
    "lineId" TEXT,
    "date" TEXT,
    "status" "RunStatus" NOT NULL DEFAULT 'QUEUED',
    "format" INTEGER NOT NULL DEFAULT 1,
    "question" JSONB NOT NULL,
    "seconds" DOUBLE PRECISION NOT NULL,
    "progress" JSONB,
    "answer" JSONB,
    "failure" TEXT,
    "cancelRequested" BOOLEAN NOT NULL DEFAULT false,
    "replaced" BOOLEAN NOT NULL DEFAULT false,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3),
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TaskTime" (
    "centreId" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "kind" "TaskTimeKind" NOT NULL,
    "seconds" DOUBLE PRECISION,
    "followsTimings" BOOLEAN NOT NULL DEFAULT false,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "TaskTime_pkey" PRIMARY KEY ("centreId","taskId","workerId")
);

-- CreateTable
CREATE TABLE "Timing" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "seconds" DOUBLE PRECISION NOT NULL,
    "takenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Timing_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Worker" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "pictureId" TEXT,
    "homeLineId" TEXT,
    "joinedOn" TEXT,
    "leftOn" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Worker_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Absence_centreId_workerId_idx" ON "Absence"("centreId", "workerId");

-- CreateIndex
CREATE INDEX "Absence_centreId_endsOn_idx" ON "Absence"("centreId", "endsOn");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Account_userId_idx" ON "Account"("userId");

-- CreateIndex
CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");

-- CreateIndex
CREATE INDEX "Membership_userId_idx" ON "Membership"("userId");

-- CreateIndex
CREATE INDEX "AuditEntry_centreId_id_idx" ON "AuditEntry"("centreId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Picture_centreId_id_key" ON "Picture"("centreId", "id");

-- CreateIndex
CREATE INDEX "Plan_centreId_date_idx" ON "Plan"("centreId", "date");

-- CreateIndex
CREATE INDEX "Plan_centreId_lineId_status_date_idx" ON "Plan"("centreId", "lineId", "status", "date");

-- CreateIndex
CREATE INDEX "Impasse_centreId_date_idx" ON "Impasse"("centreId", "date");

-- CreateIndex
CREATE INDEX "Placement_centreId_date_idx" ON "Placement"("centreId", "date");

-- CreateIndex
CREATE INDEX "Placement_centreId_workerId_idx" ON "Placement"("centreId", "workerId");

-- CreateIndex
CREATE UNIQUE INDEX "Line_centreId_id_key" ON "Line"("centreId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Line_centreId_name_key" ON "Line"("centreId", "name");

-- CreateIndex
CREATE INDEX "Task_centreId_lineId_idx" ON "Task"("centreId", "lineId");

-- CreateIndex
CREATE UNIQUE INDEX "Task_centreId_id_key" ON "Task"("centreId", "id");

-- CreateIndex
CREATE INDEX "Precedence_centreId_beforeId_idx" ON "Precedence"("centreId", "beforeId");

-- CreateIndex
CREATE UNIQUE INDEX "Rule_centreId_id_key" ON "Rule"("centreId", "id");

-- CreateIndex
CREATE INDEX "Run_centreId_date_idx" ON "Run"("centreId", "date");

-- CreateIndex
CREATE INDEX "Run_status_idx" ON "Run"("status");

-- CreateIndex
CREATE UNIQUE INDEX "Run_centreId_id_key" ON "Run"("centreId", "id");

-- CreateIndex
CREATE INDEX "TaskTime_centreId_workerId_idx" ON "TaskTime"("centreId", "workerId");

-- CreateIndex
CREATE INDEX "Timing_centreId_taskId_workerId_takenAt_idx" ON "Timing"("centreId", "taskId", "workerId", "takenAt");

-- CreateIndex
CREATE INDEX "Timing_centreId_workerId_idx" ON "Timing"("centreId", "workerId");

-- CreateIndex
CREATE UNIQUE INDEX "Worker_centreId_id_key" ON "Worker"("centreId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Worker_centreId_name_key" ON "Worker"("centreId", "name");

-- AddForeignKey
ALTER TABLE "Absence" ADD CONSTRAINT "Absence_centreId_workerId_fkey" FOREIGN KEY ("centreId", "workerId") REFERENCES "Worker"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditEntry" ADD CONSTRAINT "AuditEntry_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Picture" ADD CONSTRAINT "Picture_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Impasse" ADD CONSTRAINT "Impasse_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Placement" ADD CONSTRAINT "Placement_centreId_workerId_fkey" FOREIGN KEY ("centreId", "workerId") REFERENCES "Worker"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Placement" ADD CONSTRAINT "Placement_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Waiver" ADD CONSTRAINT "Waiver_centreId_ruleId_fkey" FOREIGN KEY ("centreId", "ruleId") REFERENCES "Rule"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Baseline" ADD CONSTRAINT "Baseline_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Line" ADD CONSTRAINT "Line_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Task" ADD CONSTRAINT "Task_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Task" ADD CONSTRAINT "Task_centreId_pictureId_fkey" FOREIGN KEY ("centreId", "pictureId") REFERENCES "Picture"("centreId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Precedence" ADD CONSTRAINT "Precedence_centreId_beforeId_fkey" FOREIGN KEY ("centreId", "beforeId") REFERENCES "Task"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Precedence" ADD CONSTRAINT "Precedence_centreId_afterId_fkey" FOREIGN KEY ("centreId", "afterId") REFERENCES "Task"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_centreId_workerId_fkey" FOREIGN KEY ("centreId", "workerId") REFERENCES "Worker"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_centreId_otherWorkerId_fkey" FOREIGN KEY ("centreId", "otherWorkerId") REFERENCES "Worker"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_centreId_taskId_fkey" FOREIGN KEY ("centreId", "taskId") REFERENCES "Task"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_centreId_otherTaskId_fkey" FOREIGN KEY ("centreId", "otherTaskId") REFERENCES "Task"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleNote" ADD CONSTRAINT "RuleNote_centreId_ruleId_fkey" FOREIGN KEY ("centreId", "ruleId") REFERENCES "Rule"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaskTime" ADD CONSTRAINT "TaskTime_centreId_taskId_fkey" FOREIGN KEY ("centreId", "taskId") REFERENCES "Task"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaskTime" ADD CONSTRAINT "TaskTime_centreId_workerId_fkey" FOREIGN KEY ("centreId", "workerId") REFERENCES "Worker"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Timing" ADD CONSTRAINT "Timing_centreId_taskId_fkey" FOREIGN KEY ("centreId", "taskId") REFERENCES "Task"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Timing" ADD CONSTRAINT "Timing_centreId_workerId_fkey" FOREIGN KEY ("centreId", "workerId") REFERENCES "Worker"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Worker" ADD CONSTRAINT "Worker_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Worker" ADD CONSTRAINT "Worker_centreId_pictureId_fkey" FOREIGN KEY ("centreId", "pictureId") REFERENCES "Picture"("centreId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Worker" ADD CONSTRAINT "Worker_centreId_homeLineId_fkey" FOREIGN KEY ("centreId", "homeLineId") REFERENCES "Line"("centreId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- A centre's work runs as this role. Roles belong to the whole server, so it may exist already.
DO $$
BEGIN
  IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'taktful_centre') THEN
    CREATE ROLE taktful_centre NOLOGIN;
  END IF;
EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL;
END $$;

DO $$
BEGIN
  IF NOT current_setting('is_superuser')::boolean THEN
    GRANT taktful_centre TO CURRENT_USER;
  END IF;
EXCEPTION WHEN insufficient_privilege THEN
  IF NOT pg_has_role('taktful_centre', 'MEMBER') THEN RAISE; END IF;
END $$;

CREATE FUNCTION current_centre() RETURNS text LANGUAGE sql STABLE
  RETURN current_setting('taktful.centre', true);

-- Opens a table to the role, one centre's rows at a time.
CREATE FUNCTION isolate_by_centre(name regclass) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', name);
  EXECUTE format('CREATE POLICY own_centre ON %s USING ("centreId" = current_centre())', name);
  EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %s TO taktful_centre', name);
END $$;

SELECT isolate_by_centre(quote_ident(name)::regclass)
FROM unnest(ARRAY[
  'Absence', 'AuditEntry', 'Baseline', 'Impasse', 'Line', 'Membership', 'Picture', 'Placement',
  'Plan', 'Precedence', 'Rule', 'RuleNote', 'Run', 'Task', 'TaskTime', 'Timing', 'Waiver', 'Worker'
]) AS name;

CREATE POLICY psychologists_only ON "RuleNote" AS RESTRICTIVE
  USING (current_setting('taktful.notes', true) = 'true');

ALTER TABLE "Centre" ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_centre ON "Centre" USING (id = current_centre());
GRANT SELECT, UPDATE ON "Centre" TO taktful_centre;

ALTER TABLE "User" ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_staff ON "User" USING (id IN (SELECT "userId" FROM "Membership"));
GRANT SELECT ON "User" TO taktful_centre;

-- With no policy and no grant, these are closed to a centre's work.
ALTER TABLE "Account" ENABLE ROW LEVEL SECURITY;
ALTER TABLE "Secret" ENABLE ROW LEVEL SECURITY;
ALTER TABLE "Session" ENABLE ROW LEVEL SECURITY;
ALTER TABLE "Verification" ENABLE ROW LEVEL SECURITY;
