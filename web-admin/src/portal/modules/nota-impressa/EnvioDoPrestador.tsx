import type { ComponentProps } from 'react';
import { useEmpresas } from '@/portal/empresa';
import BotaoDeEnvio from '@/shared/nota-impressa/BotaoDeEnvio';

export default function EnvioDoPrestador(nota: ComponentProps<typeof BotaoDeEnvio>) {
  const { empresas } = useEmpresas();
  const agePor = (empresaId: string) => empresas.some(({ id, pode }) => id === empresaId && pode('emitir_notas'));
  return <BotaoDeEnvio {...nota} agePor={agePor} />;
}
