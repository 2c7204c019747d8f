-- CreateTable
CREATE TABLE "RuleTrial" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "previewId" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "guestIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "runWithId" TEXT NOT NULL,
    "runWithoutId" TEXT NOT NULL,

    CONSTRAINT "RuleTrial_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Erasure" (
    "centreId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Erasure_pkey" PRIMARY KEY ("centreId","workerId")
);

-- CreateIndex
CREATE INDEX "RuleTrial_centreId_authorId_idx" ON "RuleTrial"("centreId", "authorId");

-- AddForeignKey
ALTER TABLE "RuleTrial" ADD CONSTRAINT "RuleTrial_centreId_runWithId_fkey" FOREIGN KEY ("centreId", "runWithId") REFERENCES "Run"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleTrial" ADD CONSTRAINT "RuleTrial_centreId_runWithoutId_fkey" FOREIGN KEY ("centreId", "runWithoutId") REFERENCES "Run"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Erasure" ADD CONSTRAINT "Erasure_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

SELECT isolate_by_centre('"Erasure"');
SELECT isolate_by_centre('"RuleTrial"');
