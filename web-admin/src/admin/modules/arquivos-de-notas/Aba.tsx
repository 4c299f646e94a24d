import { TabelaDeLotes } from '@/shared/iss/lotes/TabelaDeLotes';

export default function Aba({ empresaId }: { empresaId: string }) {
  return <TabelaDeLotes empresaId={empresaId} base="/lotes-de-rps" />;
}
