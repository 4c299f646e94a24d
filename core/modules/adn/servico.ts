import { isDeepStrictEqual } from 'node:util';
import { Int } from 'type-graphql';
import { ehCpf, Recusa } from '../../kernel/index.js';
import {
  enumOf,
  field,
  holderOf,
  InstanteScalar,
  optional,
  OutboundFailure,
  output,
  read,
  sql,
  write,
  type Routine,
  type Tx,
} from '../../platform/index.js';
import { certificadoDoMunicipio } from '../certificado/index.js';
import type { Turno } from './conexao.js';
import { GERIR_ADN, ligacaoDe } from './ligacao.entity.js';

const SERVICOS = {
  envio: 'Enviar as notas e os eventos.',
  busca: 'Buscar os documentos emitidos fora.',
  cadastro: 'Enviar o cadastro ao CNC.',
};
const ServicoEnum = enumOf('NomeDoServicoDoAdn', 'O que o Erário faz sozinho com o ADN.', SERVICOS);

const ENDERECOS = { envio: 'enderecoDaRecepcao', busca: 'enderecoDaDistribuicao', cadastro: 'enderecoDoCnc' } as const;

const MAIOR_PAUSA_EM_SEGUNDOS = 600;
/** So that a long backlog leaves room for other work. */
const RODADAS_POR_TURNO = 200;

@output('Como vai um dos serviços da ligação com o ADN.', GERIR_ADN)
export class ServicoDoAdn {
  @field(() => ServicoEnum, 'Qual.')
  servico!: keyof typeof SERVICOS;

  @optional(() => InstanteScalar, 'A última vez em que o ADN respondeu.')
  respondeuEm!: Date | null;

  @optional(() => String, 'O último erro, se a última tentativa falhou.')
  erro!: string | null;

  @field(() => Int, 'Quantas tentativas seguidas falharam.')
  falhas!: number;
}

/** Five seconds after the first failure, and twice as long after each other. */
export const esperaApos = (falhas: number, limite: number): number => Math.min(5 * 2 ** (falhas - 1), limite);

export const daquiA = (agora: Date, segundos: number): Date => new Date(agora.getTime() + segundos * 1000);

async function exigirCertificado(tx: Tx): Promise<Turno['certificado']> {
  const certificado = await certificadoDoMunicipio(tx);
  if (!certificado || certificado.deExemplo)
    throw new OutboundFailure('O município ainda não instalou o seu certificado digital.');
  if (certificado.venceEm < tx.agora)
    throw new OutboundFailure('O certificado digital do município venceu. Instale o novo.');
  const cnpj = holderOf(certificado.certificado)?.documento;
  if (!cnpj || ehCpf(cnpj))
    throw new OutboundFailure('O ADN só aceita um e-CNPJ, e o certificado do município não é um.');
  return { ...certificado, cnpj };
}

/** What a round did: it had an answer, found only documents that could not be written, or had nothing to do. */
export type Rodada = 'respondida' | 'sem_chamada' | 'ociosa';

/**
 * Repeats `rodada` until it has nothing to do, and again after `intervalo` seconds. When the repository fails, it says why on
 * the screen and leaves it alone for a while.
 */
export function rotinaDoAdn(
  servico: keyof typeof SERVICOS,
  intervalo: number,
  rodada: (turno: Turno) => Promise<Rodada>,
  preparar?: (turno: Turno) => Promise<void>,
): Routine {
  return {
    nome: `adn.${servico}`,
    async run(session, _chave, stop) {
      const ligacao = await read(session, ligacaoDe);
      const endereco = ligacao?.[ENDERECOS[servico]];
      if (!ligacao?.ativa || !endereco) return null;
      try {
        const certificado = await read(session, exigirCertificado);
        const remetente = {
          ambiente: ligacao.ambiente,
          municipio: session.tenant.codigoIbge,
          fuso: session.tenant.fuso,
        };
        const turno = { session, ligacao, endereco, certificado, remetente, stop };
        await preparar?.(turno);
        for (let feitas = 0; feitas < RODADAS_POR_TURNO && !stop.aborted; feitas++) {
          if (!isDeepStrictEqual(ligacao, await read(session, ligacaoDe))) break;
          const feita = await rodada(turno);
          if (feita === 'ociosa') return intervalo;
          if (feita === 'respondida')
            await write(session, (tx) =>
              tx.query(sql`
                insert into servico_do_adn (servico, respondeu_em) values (${servico}, ${tx.agora})
                on conflict (tenant_id, servico) do update set respondeu_em = excluded.respondeu_em, erro = null, falhas = 0`),
            );
        }
        return 0;
      } catch (falha) {
        if (!(falha instanceof OutboundFailure || falha instanceof Recusa)) throw falha;
        if (stop.aborted) return 0;
        const { falhas } = await write(session, (tx) =>
          tx.one<ServicoDoAdn>(sql`
            insert into servico_do_adn as s (servico, erro, falhas) values (${servico}, ${falha.message.replaceAll('\0', '')}, 1)
            on conflict (tenant_id, servico) do update set erro = excluded.erro, falhas = s.falhas + 1 returning falhas`),
        );
        return esperaApos(falhas, MAIOR_PAUSA_EM_SEGUNDOS);
      }
    },
  };
}
