import { dataNoFuso, dataPorExtenso, formatarData } from '../../kernel/index.js';
import type { Tx } from '../../platform/index.js';
import type { TimbreGuardado } from './matriz.js';
import type { CampoDoModelo, DadosDoDocumento, TipoDeDocumento } from './tipo-de-documento.js';

interface Emissao {
  readonly timbre: Pick<TimbreGuardado, 'nome' | 'uf' | 'orgao' | 'fuso'>;
  readonly emitidoEm: Date;
  readonly emitidoPor: string;
}

const diaDe = ({ emitidoEm, timbre }: Emissao) => dataNoFuso(emitidoEm, timbre.fuso);

/** What every kind has, unless it has its own field of that name. */
const COMUNS: Record<string, { rotulo: string; de: (emissao: Emissao) => string }> = {
  municipio: { rotulo: 'Município', de: ({ timbre }) => timbre.nome },
  uf: { rotulo: 'UF', de: ({ timbre }) => timbre.uf },
  orgao: { rotulo: 'Órgão', de: ({ timbre }) => timbre.orgao },
  data: { rotulo: 'Data da emissão', de: (emissao) => formatarData(diaDe(emissao)) },
  data_por_extenso: { rotulo: 'Data da emissão, por extenso', de: (emissao) => dataPorExtenso(diaDe(emissao)) },
  emitido_por: { rotulo: 'Quem emitiu', de: ({ emitidoPor }) => emitidoPor },
};

export const dadosComuns = (emissao: Emissao): DadosDoDocumento =>
  Object.fromEntries(Object.entries(COMUNS).map(([nome, { de }]) => [nome, de(emissao)]));

export type Campo = CampoDoModelo & { readonly nome: string; readonly comum: boolean };

/** A kind's own fields, and then the common ones, whose examples are of this town, day and person. */
export function camposDe(
  { tenant, agora, actor }: Pick<Tx, 'tenant' | 'agora' | 'actor'>,
  tipo: TipoDeDocumento,
): Campo[] {
  const emissao = { timbre: tenant, emitidoEm: agora, emitidoPor: actor.nome };
  return [
    ...Object.entries(tipo.campos).map(([nome, campo]) => ({ ...campo, nome, comum: false })),
    ...Object.entries(COMUNS)
      .filter(([nome]) => !Object.hasOwn(tipo.campos, nome))
      .map(([nome, { rotulo, de }]) => ({ nome, rotulo, exemplo: de(emissao), comum: true })),
  ];
}

export const exemplosDe = (campos: readonly Campo[]): DadosDoDocumento =>
  Object.fromEntries(campos.map(({ nome, exemplo }) => [nome, exemplo]));
