import { somar } from '../../kernel/index.js';
import { CABECALHO, ENVIADO_PELO_BANCO, TRAILER } from '../febraban/index.js';
import type { Cabecalho, Opcao, Pedido, Recibo, Resultado } from './arquivo.js';
import { EM_REAIS, ENVIADO_AO_BANCO, OPCAO, PEDIDO, RECIBO, RESULTADO } from './layout.js';

const TAMANHO_DO_NOME = 20;

/** A record, and what it adds to the trailer. */
export interface Detalhe {
  readonly linha: string;
  readonly valor: bigint;
}

function escrever(
  cabecalho: Cabecalho & { sentido: string; nomeDoOrgao: string },
  detalhes: readonly Detalhe[],
): Buffer {
  const linhas = [
    CABECALHO.escrever({
      ...cabecalho,
      registro: 'A',
      nomeDoOrgao: cabecalho.nomeDoOrgao.toUpperCase().slice(0, TAMANHO_DO_NOME),
      nomeDoBanco: `BANCO ${cabecalho.banco}`,
      versao: '04',
      servico: 'DEBITO AUTOMATICO',
    }),
    ...detalhes.map(({ linha }) => linha),
    TRAILER.escrever({ registro: 'Z', registros: detalhes.length + 2, total: somar(detalhes, ({ valor }) => valor) }),
  ];
  return Buffer.from(`${linhas.join('\r\n')}\r\n`, 'latin1');
}

/** Apart from its file, so that a request that does not fit is refused alone. */
export function escreverPedido(pedido: Pedido): Detalhe {
  return { linha: PEDIDO.escrever({ registro: 'E', moeda: EM_REAIS, ...pedido }), valor: pedido.valor };
}

export function escreverRemessaDeDebito(
  cabecalho: Cabecalho & { nomeDoOrgao: string },
  pedidos: readonly Detalhe[],
): Buffer {
  return escrever({ ...cabecalho, sentido: ENVIADO_AO_BANCO }, pedidos);
}

/** Plays the bank, for demo data and tests. */
export function escreverRetornoDeDebito({
  opcoes = [],
  resultados = [],
  recibos = [],
  ...cabecalho
}: Cabecalho & { opcoes?: readonly Opcao[]; resultados?: readonly Resultado[]; recibos?: readonly Recibo[] }): Buffer {
  return escrever({ ...cabecalho, sentido: ENVIADO_PELO_BANCO, nomeDoOrgao: 'Prefeitura Municipal' }, [
    ...opcoes.map((opcao) => ({ linha: OPCAO.escrever({ registro: 'B', ...opcao }), valor: 0n })),
    ...resultados.map((um) => ({ linha: RESULTADO.escrever({ registro: 'F', ...um }), valor: um.valor })),
    ...recibos.map((recibo) => ({ linha: RECIBO.escrever({ registro: 'J', ...recibo }), valor: 0n })),
  ]);
}
