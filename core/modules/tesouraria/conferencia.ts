import { ID } from 'type-graphql';
import { agrupar, garantido, somar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  optional,
  output,
  sharedFields,
  sql,
  type Tx,
} from '../../platform/index.js';
import { ultimoDiaFechado } from '../debitos/index.js';
import { bancosDe } from './bancos.js';
import { diasAbertos } from './linhas.js';
import type { Periodo } from './periodo.js';
import { VER_TESOURARIA } from './permissoes.js';
import { somasDosBancos, type Dias, type SomaDoBanco } from './somas-do-razao.js';

@sharedFields()
export abstract class ValoresDoBanco {
  @field(() => DinheiroScalar, 'O dinheiro que entrou, antes das tarifas.')
  bruto!: Centavos;

  @field(() => DinheiroScalar, 'O que saiu: pagamentos estornados, e os duvidosos que se viu serem repetidos.')
  estornos!: Centavos;

  @field(() => DinheiroScalar, 'As tarifas, de pagamentos e avulsas.')
  tarifas!: Centavos;

  @field(() => DinheiroScalar, 'Bruto − estornos − tarifas.')
  liquido!: Centavos;

  @optional(() => DinheiroScalar, 'O que a tesouraria leu no extrato. Nulo enquanto há dia a conferir.')
  creditado!: Centavos | null;

  @optional(() => DinheiroScalar, 'Creditado − líquido, nos dias já conferidos.')
  diferenca!: Centavos | null;
}

@output('O dia contábil de um convênio, ou do caixa da prefeitura, diante do extrato.', VER_TESOURARIA)
export class Conferencia extends ValoresDoBanco {
  @field(() => DataScalar, 'O dia contábil.')
  dia!: Data;

  @optional(() => ID, 'O convênio; nulo para o caixa e as contas da própria prefeitura.')
  convenioId!: string | null;

  @field(() => String, 'Como o convênio se chama, ou se chamava no fechamento.')
  nome!: string;

  @field(() => DinheiroScalar, 'A parte do bruto que pode repetir outro pagamento. Conta até que alguém decida.')
  duvidosos!: Centavos;

  @field(() => DinheiroScalar, 'O que o banco informou de novo, como um Pix que já veio pela API. Não conta outra vez.')
  repetidos!: Centavos;

  @optional(() => String, 'A explicação da diferença.')
  motivo!: string | null;

  /** The net amount by day of credit, in centavos. */
  previsao!: readonly (readonly [Data | null, string])[];
  /** Null while its day is open. */
  atoId!: string | null;
}

const liquidoDe = ({ bruto, estornos, tarifas }: Pick<SomaDoBanco, 'bruto' | 'estornos' | 'tarifas'>): Centavos =>
  bruto - estornos - tarifas;

/** One for each bank and day with something to find in a statement. */
export async function conferenciasAbertas(tx: Tx, dias: Dias): Promise<Conferencia[]> {
  const [somas, bancoDe] = [await tx.query<SomaDoBanco>(somasDosBancos(dias)), await bancosDe(tx)];
  return [...agrupar(somas, ({ dia, convenioId }) => `${dia} ${convenioId}`).values()].flatMap((partes) => {
    const { dia, convenioId } = garantido(partes[0]);
    const total = (campo: Exclude<keyof SomaDoBanco, 'dia' | 'convenioId' | 'em'>) =>
      somar(partes, (uma) => uma[campo]);
    const valores = { bruto: total('bruto'), estornos: total('estornos'), tarifas: total('tarifas') };
    if (Object.values(valores).every((valor) => valor === 0n)) return [];
    return {
      ...{ dia, convenioId, nome: bancoDe(convenioId).nome, ...valores, liquido: liquidoDe(valores) },
      ...{ duvidosos: total('duvidosos'), repetidos: total('repetidos') },
      ...{ creditado: null, diferenca: null, motivo: null, atoId: null },
      previsao: partes.filter(liquidoDe).map((parte) => [parte.em, String(liquidoDe(parte))] as const),
    };
  });
}

export const conferenciasFechadas = (tx: Tx, { de, ate }: Periodo): Promise<Conferencia[]> =>
  tx.query(sql`
    select *, bruto - estornos - tarifas as liquido, creditado - (bruto - estornos - tarifas) as diferenca
    from conferencia where dia between ${de} and ${ate} order by dia, convenio_id`);

export const conferenciasPendentes = async (tx: Tx): Promise<Conferencia[]> =>
  conferenciasAbertas(tx, diasAbertos(await ultimoDiaFechado(tx)));
