import { ID, Int } from 'type-graphql';
import { entradaInvalida, lerTexto, type Centavos, type Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import {
  DataScalar,
  enumOf,
  field,
  insertRows,
  newId,
  output,
  pack,
  rowBy,
  unpack,
  type Act,
} from '../../platform/index.js';

export const VER_COBRANCA = 'cobranca.ler';
export const COBRAR = 'cobranca.emitir';

export const TIPOS_DE_AVISO = {
  carta: 'Carta de cobrança.',
  notificacao: 'Notificação de inscrição em dívida ativa.',
};
export type TipoDeAviso = keyof typeof TIPOS_DE_AVISO;
export const TipoDeAvisoEnum = enumOf('TipoDeAviso', 'O papel que o devedor recebe.', TIPOS_DE_AVISO);

export const ENTREGAS = {
  email_ou_impressa: 'Por e-mail a quem tem um; impressa para os demais.',
  impressa: 'Sempre impressa.',
  email: 'Só por e-mail.',
};
export type Entrega = keyof typeof ENTREGAS;
export const EntregaEnum = enumOf(
  'EntregaDosAvisos',
  'Como os avisos chegam aos devedores que não usam o DT-e.',
  ENTREGAS,
);

/** Which overdue debts a campaign is for. What is left out does not narrow it. */
export interface Selecao {
  readonly tributos?: readonly string[] | null;
  readonly fases?: readonly Fase[] | null;
  readonly exercicioDe?: number | null;
  readonly exercicioAte?: number | null;
  readonly vencimentoDe?: Data | null;
  readonly vencimentoAte?: Data | null;
  readonly valorMinimo?: Centavos | null;
  readonly valorMaximo?: Centavos | null;
  readonly bairro?: string | null;
  readonly contribuinteId?: string | null;
  readonly semAvisoHaDias?: number | null;
}

@output('Um lote de avisos de cobrança, um para cada devedor.', VER_COBRANCA)
export class Campanha {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'Como a equipe a conhece.')
  nome!: string;

  @field(() => TipoDeAvisoEnum, 'O papel que emite.')
  tipo!: TipoDeAviso;

  @field(() => EntregaEnum, 'Como os avisos são entregues.')
  entrega!: Entrega;

  @field(() => Boolean, 'Se os avisos levam guia.')
  comGuia!: boolean;

  @field(() => Int, 'Os dias que o devedor tem para pagar, contados da emissão.')
  diasDePrazo!: number;

  @field(() => Int, 'Por quantos dias, depois do envio, um pagamento ou parcelamento conta como resultado.')
  diasDeApuracao!: number;

  @field(() => DataScalar, 'O dia em que foi criada.')
  criadaEm!: Data;

  atoId!: string;
  /** Packed. */
  selecao!: string | null;
}

export const campanhaPorId = rowBy<Campanha>('campanha');

/** All that decides what a campaign's letters say, and who gets one. */
export interface TermosDaCampanha extends Pick<Campanha, 'tipo' | 'entrega' | 'comGuia' | 'diasDePrazo'> {
  readonly selecao: Selecao | null;
}

export type NovaCampanha = TermosDaCampanha & Pick<Campanha, 'nome' | 'diasDeApuracao'>;

export const termosDe = (campanha: Campanha): TermosDaCampanha => ({
  ...campanha,
  selecao: campanha.selecao === null ? null : (unpack(campanha.selecao) as Selecao),
});

export const DIAS_DE_APURACAO = 60;

export function conferirPrazo(dias: number, campo = 'diasDePrazo'): void {
  if (dias < 5 || dias > 180) throw entradaInvalida(campo, 'O prazo para pagar é de 5 a 180 dias.');
}

/** A campaign with no letter yet. */
export async function abrirCampanha(act: Act, nova: NovaCampanha): Promise<Campanha> {
  const { tipo, entrega, comGuia, diasDePrazo, diasDeApuracao } = nova;
  conferirPrazo(diasDePrazo);
  if (diasDeApuracao < 1 || diasDeApuracao > 365)
    throw entradaInvalida('diasDeApuracao', 'O resultado é apurado por 1 a 365 dias.');
  const campanha: Campanha = {
    id: newId(),
    nome: lerTexto('nome', 'Nome', nova.nome, 120),
    tipo,
    entrega,
    comGuia,
    diasDePrazo,
    diasDeApuracao,
    criadaEm: act.hoje,
    atoId: act.atoId,
    selecao: nova.selecao && pack(nova.selecao),
  };
  await insertRows(act, 'campanha', [campanha]);
  return campanha;
}
