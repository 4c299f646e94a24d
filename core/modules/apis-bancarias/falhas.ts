import { Int } from 'type-graphql';
import {
  enumOf,
  field,
  InstanteScalar,
  output,
  rowsBy,
  sql,
  write,
  type Routine,
  type Session,
} from '../../platform/index.js';
import { VER_APIS } from './api-bancaria.js';
import type { Adaptador } from './bancos/adaptador.js';
import { adaptadorDe, explicarFalha, ligacaoDe, type Ligacao } from './ligacao.js';

/** Fewer are a passing fault. */
export const FALHAS_ATE_AVISAR = 3;
const MAIOR_ESPERA_EM_SEGUNDOS = 600;

const SERVICOS = {
  envio: 'Criar e retirar cobranças.',
  conferencia: 'Confirmar com o banco os pagamentos avisados.',
  consulta: 'Procurar os pagamentos que não foram avisados.',
};
const ServicoEnum = enumOf('ServicoDaApi', 'O que o Erário faz sozinho em uma API bancária.', SERVICOS);

@output('Um serviço de uma API bancária cuja última tentativa falhou.', VER_APIS)
export class FalhaDaApi {
  @field(() => ServicoEnum, 'O serviço.')
  servico!: keyof typeof SERVICOS;

  @field(() => String, 'O último erro.')
  erro!: string;

  @field(() => Int, 'Quantas tentativas seguidas falharam.')
  vezes!: number;

  @field(() => InstanteScalar, 'A primeira delas.')
  desde!: Date;
}

export const falhasPorApi = rowsBy<FalhaDaApi>('falha_da_api', 'apiId', sql`desde, servico`);

/** Five seconds after the first failure, and twice as long after each other. */
export const esperaApos = (vezes: number): number => Math.min(5 * 2 ** (vezes - 1), MAIOR_ESPERA_EM_SEGUNDOS);

export const daquiA = (agora: Date, segundos: number): Date => new Date(agora.getTime() + segundos * 1000);

export const segundosAte = (agora: Date, quando: Date | null): number | null =>
  quando && Math.max((quando.getTime() - agora.getTime()) / 1000, 0);

export interface Turno extends Ligacao {
  readonly session: Session;
  readonly banco: Adaptador;
  readonly stop: AbortSignal;
}

export interface Desfecho {
  /** Seconds until the next run, or null to sleep. */
  readonly proxima: number | null;
  /** What failed is only waiting for its next try, so this run does not show that the fault is over. */
  readonly semProva?: boolean;
}

/** A routine for each active API. When the bank fails, it says why on the API's screen and leaves the bank alone for a while. */
export function rotinaDaApi(servico: FalhaDaApi['servico'], trabalhar: (turno: Turno) => Promise<Desfecho>): Routine {
  return {
    nome: `api-bancaria.${servico}`,
    async run(session, id, stop) {
      const ligacao = await ligacaoDe(session, id);
      if (!ligacao?.api.ativa) return null;
      try {
        const banco = adaptadorDe(session, ligacao, stop);
        const { proxima, semProva } = await trabalhar({ ...ligacao, session, banco, stop });
        if (!semProva)
          await write(session, (tx) =>
            tx.query(sql`delete from falha_da_api where api_id = ${id} and servico = ${servico}`),
          );
        return proxima;
      } catch (falha) {
        const erro = explicarFalha(falha);
        if (stop.aborted) return 0;
        const { vezes } = await write(session, (tx) =>
          tx.one<FalhaDaApi>(sql`
            insert into falha_da_api as f (api_id, servico, erro, vezes, desde) values (${id}, ${servico}, ${erro}, 1, ${tx.agora})
            on conflict (tenant_id, api_id, servico) do update set erro = excluded.erro, vezes = f.vezes + 1 returning vezes`),
        );
        return esperaApos(vezes);
      }
    },
  };
}

/** Makes a round of calls at once, and gives the answers that came. If none did, the bank is taken to be down. */
export async function emRodada<Item, Resposta>(
  itens: readonly Item[],
  chamar: (item: Item) => Promise<Resposta>,
): Promise<Resposta[]> {
  const desfechos = await Promise.allSettled(itens.map(chamar));
  const falhas = desfechos.flatMap((um): unknown[] => (um.status === 'rejected' ? [um.reason] : []));
  falhas.forEach(explicarFalha);
  if (falhas.length > 0 && falhas.length === itens.length) throw falhas[0];
  return desfechos.flatMap((um) => (um.status === 'fulfilled' ? [um.value] : []));
}
