import type { Data } from '../../kernel/index.js';
import { recolhimentoDe, type Parte, type Regime } from '../../legislacao/index.js';
import { DataScalar, enumOf, field, input, optional, type Session } from '../../platform/index.js';
import { RegimeEnum } from '../empresas/index.js';
import { Dps, ParteDaNota, teorDe, type Nfse } from '../nfse/index.js';

export const DECLARAR_SERVICOS = 'declaracoes.escriturar';

const PAPEIS = { prestador: 'Quem prestou o serviço.', tomador: 'Quem o tomou.' };
export const PapelEnum = enumOf('PapelDoDeclarante', 'Que parte declara um documento.', PAPEIS);

export type Papel = keyof typeof PAPEIS;

@input('Um documento emitido fora deste sistema.')
export class DocumentoDeclaradoInput {
  @field(() => PapelEnum, 'O que a empresa que declara é nele. Os dados dessa parte vêm do cadastro.')
  papel!: Papel;

  @field(() => String, 'O número, com até 15 dígitos.')
  numero!: string;

  @optional(() => String, 'A série, com até 5 letras ou dígitos.')
  serie?: string | null;

  @field(() => DataScalar, 'O dia da emissão. É a competência, se a DPS não traz outra.')
  emitidoEm!: Data;

  @optional(() => ParteDaNota, 'De um serviço tomado, o prestador, com o seu município ou país.')
  prestador?: ParteDaNota | null;

  @optional(() => RegimeEnum, 'De um serviço tomado, o regime do prestador. Se omitido, o normal.')
  regime?: Regime | null;

  @field(() => Dps, 'O serviço.')
  dps!: Dps;
}

/** What a customer declares stays out of the provider's books, so it has no `empresaId`. */
export function declaranteDe({
  origem,
  empresaId,
  tomadoraId,
}: Nfse): { papel: Papel; empresaId: string | null } | null {
  if (origem !== 'declarada') return null;
  return empresaId ? { papel: 'prestador', empresaId } : { papel: 'tomador', empresaId: tomadoraId };
}

export interface RetencaoAlegada {
  readonly papel: 'tomador' | 'intermediario';
  readonly retentor: Parte;
  readonly confirmada: boolean;
}

/** A provider's word that another withheld this town's ISS. */
export function retencaoAlegada({ tenant }: Session, nota: Nfse): RetencaoAlegada | null {
  if (declaranteDe(nota)?.papel !== 'prestador') return null;
  const { dps, tributacao } = teorDe(nota);
  const papel = tributacao.retencao;
  if (papel === 'nenhuma' || recolhimentoDe(tributacao, tenant.codigoIbge) !== 'retido') return null;
  const retentor = dps[papel];
  return retentor ? { papel, retentor, confirmada: nota.recolhimento === 'retido' } : null;
}
