import { redirect } from 'next/navigation';

export default async function CentrePage({ params }: { params: Promise<{ centreId: string }> }) {
  redirect(`/centres/${(await params).centreId}/today`);
}
