-- CreateTable
CREATE TABLE "DisplayLink" (
    "id" TEXT NOT NULL,
    "centreId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "lineId" TEXT,
    "tokenDigest" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DisplayLink_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "DisplayLink_tokenDigest_key" ON "DisplayLink"("tokenDigest");

-- CreateIndex
CREATE INDEX "DisplayLink_centreId_idx" ON "DisplayLink"("centreId");

-- AddForeignKey
ALTER TABLE "DisplayLink" ADD CONSTRAINT "DisplayLink_centreId_fkey" FOREIGN KEY ("centreId") REFERENCES "Centre"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DisplayLink" ADD CONSTRAINT "DisplayLink_centreId_lineId_fkey" FOREIGN KEY ("centreId", "lineId") REFERENCES "Line"("centreId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

SELECT isolate_by_centre('"DisplayLink"');
