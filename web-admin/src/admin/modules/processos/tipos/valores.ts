// From a kind to the editor's values, and back.
import type { UseFormReturnType } from '@mantine/form';
import { randomId } from '@mantine/hooks';
import { prazoDosValores, valoresDoPrazo } from '@/shared/processos';
import { ehDaConta } from '../palavras';
import type { SalvarTipoDeProcessoInput, TipoEmEdicaoFragment as Tipo } from './tipos.generated';

/** A question or step keeps its code when it is reworded, since effects, modules and other systems go by it. */
export const novaPergunta = (pergunta?: Tipo['perguntas'][number]) => ({
  chave: randomId(),
  nome: pergunta?.nome ?? null,
  rotulo: pergunta?.rotulo ?? '',
  tipo: pergunta?.tipo ?? 'TEXTO',
  obrigatoria: pergunta?.obrigatoria ?? true,
  ajuda: pergunta?.ajuda ?? '',
  opcoes: pergunta?.opcoes.join('\n') ?? '',
});

export const novoDocumento = (documento?: Tipo['documentos'][number]) => ({
  chave: randomId(),
  nome: documento?.nome ?? '',
  obrigatorio: documento?.obrigatorio ?? true,
});

export const novaEtapa = (etapa?: Tipo['etapas'][number]) => ({
  chave: randomId(),
  codigo: etapa?.codigo ?? null,
  nome: etapa?.nome ?? '',
  setorId: etapa?.setor?.id ?? '',
  permissao: etapa?.permissao ?? '',
  prazo: valoresDoPrazo(etapa?.prazo),
  porCarga: etapa?.porCarga ?? false,
  decide: etapa?.decide ?? false,
});

export const valoresDoTipo = (tipo: Tipo | null) => ({
  nome: tipo?.nome ?? '',
  descricao: tipo?.descricao ?? '',
  instrucoes: tipo?.instrucoes ?? '',
  categoria: tipo?.categoria ?? 'SERVICO',
  ativo: tipo?.ativo ?? true,
  noPortal: tipo?.noPortal ?? true,
  sigiloso: tipo?.sigiloso ?? true,
  objeto: tipo?.objeto ?? ('' as const),
  efeito: tipo?.efeito?.codigo ?? '',
  prazo: valoresDoPrazo(tipo?.prazo),
  perguntas: tipo?.perguntas.map(novaPergunta) ?? [],
  documentos: tipo?.documentos.map(novoDocumento) ?? [],
  // The last step decides because it is last, and must not go on deciding once another is put after it.
  etapas: tipo?.etapas.map((etapa) =>
    novaEtapa({ ...etapa, decide: etapa.decide && etapa !== tipo.etapas.at(-1) }),
  ) ?? [novaEtapa()],
});

export type Valores = ReturnType<typeof valoresDoTipo>;
export type FormDoTipo = UseFormReturnType<Valores>;

export const opcoesDe = (linhas: string): string[] =>
  [...new Set(linhas.split('\n').map((linha) => linha.trim()))].filter(Boolean);

export function tipoDosValores({
  objeto,
  efeito,
  perguntas,
  documentos,
  etapas,
  ...valores
}: Valores): SalvarTipoDeProcessoInput {
  const daConta = ehDaConta(valores.categoria);
  return {
    ...valores,
    noPortal: valores.noPortal && valores.categoria !== 'INTERNO',
    objeto: daConta || !objeto ? null : objeto,
    efeito: daConta ? null : efeito,
    prazo: prazoDosValores(valores.prazo),
    perguntas: perguntas.map(({ nome, rotulo, tipo, obrigatoria, ajuda, opcoes }) => ({
      ...{ nome, rotulo, tipo, obrigatoria, ajuda },
      opcoes: opcoesDe(opcoes),
    })),
    documentos: documentos.map(({ nome, obrigatorio }) => ({ nome, obrigatorio })),
    etapas: etapas.map(({ codigo, nome, setorId, permissao, prazo, porCarga, decide }) => ({
      ...{ codigo, nome, permissao, porCarga, decide },
      setorId: setorId || null,
      prazo: prazoDosValores(prazo),
    })),
  };
}
