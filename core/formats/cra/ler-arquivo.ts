import { Recusa } from '../../kernel/index.js';
import { primeirasLinhas } from '../largura-fixa/index.js';
import { TRANSACOES, type TipoDeMovimento } from './layout.js';
import { movimentoDoTexto, movimentoDoXml, type Movimento } from './ler-movimento.js';
import { ARQUIVOS_DA_CRA } from './nomes.js';
import { pedidosDoXml, TIPOS_DE_PEDIDO, type Pedidos } from './pedidos.js';
import { LARGURA } from './registro.js';
import { relatorioDoXml, type Relatorio } from './relatorio.js';
import { raizDe } from './xml.js';

export type ArquivoLido = Movimento | Pedidos | Relatorio;

const HEADER = /^0.{43,51}(BFOSDTTPR|SDTBFO(CRT|RTP))/i;
const RAIZ = new RegExp(`<(\\w+:)?(${Object.keys(ARQUIVOS_DA_CRA).join('|')}|relatorio)[\\s>/]`, 'i');

const inicioDe = (bytes: Buffer) => primeirasLinhas(bytes, LARGURA).join(' ').trimStart();

export function pareceDaCra(bytes: Buffer): boolean {
  const inicio = inicioDe(bytes);
  return (inicio.startsWith('<') ? RAIZ : HEADER).test(inicio);
}

/** Any of the CRA's files, in text or XML, whatever its name, encoding and line ends. */
export function lerArquivoDaCra(bytes: Buffer): ArquivoLido {
  const inicio = inicioDe(bytes);
  if (!inicio) throw new Recusa('ARQUIVO_INVALIDO', 'O arquivo está vazio.');
  if (HEADER.test(inicio)) return movimentoDoTexto(bytes);
  if (inicio.startsWith('<')) {
    const raiz = raizDe(bytes);
    const nome = raiz.nome.toLowerCase();
    const pedido = TIPOS_DE_PEDIDO.find((tipo) => tipo === nome);
    if (pedido) return pedidosDoXml(raiz, pedido);
    if (Object.hasOwn(TRANSACOES, nome)) return movimentoDoXml(raiz, nome as TipoDeMovimento);
    if (nome === 'relatorio') return relatorioDoXml(raiz);
  }
  throw new Recusa(
    'ARQUIVO_INVALIDO',
    'O arquivo não é da CRA: não é um texto de 600 posições que comece pelo header, nem um XML de confirmação ou retorno.',
  );
}
