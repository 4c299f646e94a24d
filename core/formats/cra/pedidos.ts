// Withdrawals, cancellations and the authorisations for either. They exist only in XML: no text layout for them was found.
import { agrupar, escreverDinheiro, type Centavos, type Data } from '../../kernel/index.js';
import { dataDdmmaaaa } from '../largura-fixa/index.js';
import { elemento, type Elemento } from '../soap/index.js';
import { emXmlDaCra } from './escrever-movimento.js';
import { emAscii } from './layout.js';
import { atributoDe, lerValor, recusarElemento } from './registro.js';
import { filhosChamados, textoDe } from './xml.js';

export const TIPOS_DE_PEDIDO = [
  'desistencia',
  'cancelamento',
  'autoriza_desistencia',
  'autoriza_cancelamento',
] as const;
export type TipoDePedido = (typeof TIPOS_DE_PEDIDO)[number];

export interface TituloDoPedido {
  readonly comarca: string;
  readonly cartorio: string;
  readonly protocolo: string;
  readonly protocoladoEm: Data;
  readonly numero: string;
  readonly devedor: string;
  readonly valor: Centavos;
}

export interface Pedidos {
  readonly tipo: TipoDePedido;
  readonly titulos: readonly TituloDoPedido[];
}

const TAMANHO_DO_NOME = 45;
const TAMANHO_DO_VALOR = 14;

const emXml = ({ protocolo, protocoladoEm, numero, devedor, valor }: TituloDoPedido) =>
  elemento('titulo', {}, [
    elemento('numero_protocolo', {}, emAscii(protocolo)),
    elemento('data_protocolo', {}, dataDdmmaaaa.escrever(protocoladoEm, 8)),
    elemento('numero_titulo', {}, numero),
    elemento('nome_devedor', {}, emAscii(devedor).slice(0, TAMANHO_DO_NOME).trimEnd()),
    elemento('valor_titulo', {}, escreverDinheiro(valor)),
  ]);

export function escreverPedidos({ tipo, titulos }: Pedidos): Buffer {
  const comarcas = [...agrupar(titulos, ({ comarca }) => comarca)].map(([comarca, daComarca]) =>
    elemento('comarca', {}, [
      elemento('CodMun', {}, comarca),
      ...[...agrupar(daComarca, ({ cartorio }) => cartorio)].map(([cartorio, seus]) =>
        elemento('cartorio', {}, [elemento('numero_cartorio', {}, cartorio.padStart(2, '0')), ...seus.map(emXml)]),
      ),
    ]),
  );
  return emXmlDaCra(elemento(tipo, {}, comarcas));
}

function lerTitulo(titulo: Elemento): Omit<TituloDoPedido, 'comarca' | 'cartorio'> {
  const [dia, quantia] = [textoDe(titulo, 'data_protocolo'), textoDe(titulo, 'valor_titulo')];
  const protocoladoEm = dia.length === 8 && dataDdmmaaaa.ler(dia);
  const valor = quantia ? lerValor(quantia, TAMANHO_DO_VALOR) : undefined;
  if (!protocoladoEm) throw recusarElemento(titulo, `a data do protocolo deveria ser DDMMAAAA, mas é "${dia}".`);
  if (valor === undefined) throw recusarElemento(titulo, `o valor deveria ser como 1234.56, mas é "${quantia}".`);
  return {
    ...{ protocolo: textoDe(titulo, 'numero_protocolo'), protocoladoEm, valor },
    ...{ numero: textoDe(titulo, 'numero_titulo'), devedor: textoDe(titulo, 'nome_devedor') },
  };
}

export function pedidosDoXml(raiz: Elemento, tipo: TipoDePedido): Pedidos {
  const titulos = filhosChamados(raiz, 'comarca').flatMap((comarca) =>
    filhosChamados(comarca, 'cartorio').flatMap((cartorio) =>
      filhosChamados(cartorio, 'titulo').map((titulo) => ({
        comarca: textoDe(comarca, 'codmun') || atributoDe(comarca, 'codmun'),
        cartorio: textoDe(cartorio, 'numero_cartorio'),
        ...lerTitulo(titulo),
      })),
    ),
  );
  return { tipo, titulos };
}
