import { ID } from 'type-graphql';
import { entradaInvalida, formatarData, type Data } from '../../kernel/index.js';
import { enumOf, field, insertRows, newId, output, sql, type Act, type Tx } from '../../platform/index.js';
import { VER_PROCESSOS } from '../processos/index.js';

const ESPECIES = {
  principal: 'Tributo que deixou de ser pago.',
  acessoria: 'Obrigação acessória descumprida.',
  urbana: 'Infração às posturas ou ao código de obras.',
};
const EspecieEnum = enumOf('EspecieDeInfracao', 'O que uma infração fere.', ESPECIES);

/** Percentages and reais, as text. */
export interface Multa {
  readonly base: 'tributo' | 'fixa';
  readonly valor: string;
}

@output('Uma infração prevista na lei do município, com a sua multa, por um período.', VER_PROCESSOS)
export class Infracao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código com que se lavra. É o mesmo em todos os períodos.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => EspecieEnum, 'O que ela fere.')
  especie!: keyof typeof ESPECIES;

  @field(() => String, 'O dispositivo infringido e o da penalidade.')
  fundamento!: string;

  inicio!: Data;
  fim!: Data | null;
  exemplo!: boolean;
  multa!: Multa;
}

/** The rule of the day of the fact (CTN, art. 144). */
export async function infracaoEm(tx: Tx, codigo: string, dia: Data, campo: string): Promise<Infracao> {
  const infracao = await tx.first<Infracao>(
    sql`select * from infracao where codigo = ${codigo} and inicio <= ${dia} and ${dia} <= coalesce(fim, ${dia})`,
  );
  if (infracao) return infracao;
  throw entradaInvalida(campo, `A infração "${codigo}" não existe, ou não valia em ${formatarData(dia)}.`);
}

const DE_EXEMPLO: readonly Pick<Infracao, 'codigo' | 'nome' | 'especie' | 'multa'>[] = [
  {
    codigo: 'iss_nao_recolhido',
    nome: 'Deixar de recolher o ISS',
    especie: 'principal',
    multa: { base: 'tributo', valor: '50' },
  },
  {
    codigo: 'iss_retido_nao_recolhido',
    nome: 'Deixar de recolher o ISS retido',
    especie: 'principal',
    multa: { base: 'tributo', valor: '75' },
  },
  {
    codigo: 'falta_de_declaracao',
    nome: 'Deixar de entregar declaração',
    especie: 'acessoria',
    multa: { base: 'fixa', valor: '200' },
  },
  {
    codigo: 'embaraco',
    nome: 'Embaraçar a fiscalização',
    especie: 'acessoria',
    multa: { base: 'fixa', valor: '1000' },
  },
  {
    codigo: 'obra_sem_licenca',
    nome: 'Construir sem licença',
    especie: 'urbana',
    multa: { base: 'fixa', valor: '1500' },
  },
  {
    codigo: 'terreno_sujo',
    nome: 'Manter terreno sem limpeza',
    especie: 'urbana',
    multa: { base: 'fixa', valor: '300' },
  },
];

export async function copiarInfracoes(act: Act): Promise<void> {
  if (await act.count(sql`infracao`)) return;
  const comum = { inicio: '2015-01-01', fundamento: 'Infração de exemplo, sem base em lei municipal', exemplo: true };
  await insertRows(
    act,
    'infracao',
    DE_EXEMPLO.map((infracao) => ({ id: newId(), ...comum, ...infracao })),
  );
}
