-- CreateTable
CREATE TABLE "Scenario" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "lineId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "format" INTEGER NOT NULL DEFAULT 1,
    "changes" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Scenario_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ScenarioTime" (
    "centreId" TEXT NOT NULL,
    "scenarioId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "seconds" DOUBLE PRECISION,

    CONSTRAINT "ScenarioTime_pkey" PRIMARY KEY ("centreId","scenarioId","workerId","taskId")
);

-- CreateTable
CREATE TABLE "Study" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "scenarioId" TEXT,
    "label" TEXT,
    "addedTasks" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "Study_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Scenario_centreId_lineId_idx" ON "Scenario"("centreId", "lineId");

-- CreateIndex
CREATE UNIQUE INDEX "Scenario_centreId_id_key" ON "Scenario"("centreId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Study_centreId_runId_key" ON "Study"("centreId", "runId");

-- AddForeignKey
ALTER TABLE "Scenario" ADD CONSTRAINT "Scenario_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScenarioTime" ADD CONSTRAINT "ScenarioTime_centreId_scenarioId_fkey" FOREIGN KEY ("centreId", "scenarioId") REFERENCES "Scenario"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScenarioTime" ADD CONSTRAINT "ScenarioTime_centreId_workerId_fkey" FOREIGN KEY ("centreId", "workerId") REFERENCES "Worker"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_centreId_runId_fkey" FOREIGN KEY ("centreId", "runId") REFERENCES "Run"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

SELECT isolate_by_centre(quote_ident(name)::regclass)
FROM unnest(ARRAY['Scenario', 'ScenarioTime', 'Study']) AS name;
