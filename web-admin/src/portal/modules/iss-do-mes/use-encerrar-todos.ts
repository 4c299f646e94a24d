import { useState } from 'react';
import { refreshAll, request } from '@/shared/api';
import { centavos } from '@/shared/format';
import { estaVazio } from '@/shared/mes';
import { EncerrarMesDoIss, type EmpresaNoMesFragment } from '@/shared/mes/mes.generated';
import { messageOf } from '@/shared/ui/states';
import { EmitirGuiaDoCliente } from './clientes.generated';

export interface Resultado {
  readonly texto: string;
  readonly falhou?: boolean;
  /** Of its guia. A boleto has none until the bank registers it. */
  readonly pdf?: string;
}

async function encerrar({ id: empresaId, declaracao }: EmpresaNoMesFragment): Promise<Resultado> {
  const { mes } = declaracao;
  const semMovimento = estaVazio(declaracao);
  let feito = '';
  try {
    const { encerrarDeclaracao } = await request(EncerrarMesDoIss, { input: { empresaId, mes, semMovimento } });
    if (centavos(encerrarDeclaracao.declaracao.totais.aPagar) === 0n) return { texto: 'Feito. Nada a pagar.' };
    feito = 'Encerrado, mas sem guia. ';
    const { guia } = (await request(EmitirGuiaDoCliente, { input: { empresaId, meses: [mes] } })).emitirGuiaDoIss;
    return { texto: 'Feito. Guia emitida.', pdf: guia.situacao === 'A_VENCER' ? guia.pdf : undefined };
  } catch (erro) {
    return { texto: feito + messageOf(erro), falhou: true };
  }
}

/** Each client is an act on their own behalf, so one that is refused does not hold back the others. */
export function useEncerrarTodos() {
  const [resultados, setResultados] = useState<Partial<Record<string, Resultado>>>({});
  const [andamento, setAndamento] = useState<{ feitos: number; total: number }>();

  async function encerrarTodos(empresas: readonly EmpresaNoMesFragment[]) {
    setResultados({});
    for (const [feitos, empresa] of empresas.entries()) {
      setAndamento({ feitos, total: empresas.length });
      const resultado = await encerrar(empresa);
      setResultados((anteriores) => ({ ...anteriores, [empresa.id]: resultado }));
    }
    await refreshAll();
    setAndamento(undefined);
  }

  return { encerrarTodos, resultados, andamento };
}
