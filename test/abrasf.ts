import { lerXml } from '../core/formats/soap/xml.js';
import { escapar } from '../core/formats/soap/index.js';
import { assinarElemento } from '../core/formats/xmldsig/index.js';
import { OFICINA } from './iss.js';
import { MARIA } from './town.js';

export const NS = 'http://www.abrasf.org.br/nfse.xsd';
export const VERSOES = ['2.02', '2.03', '2.04'];

/** An object as elements, in its order: a list repeats the element, `$Id` is an attribute, and `$xml` is markup. */
export function xmlDe(campos) {
  const um = (nome, valor) => {
    if (typeof valor !== 'object') return `<${nome}>${escapar(String(valor))}</${nome}>`;
    const atributos = ['Id', 'versao', 'xmlns'].map((chave) =>
      valor[`$${chave}`] ? ` ${chave}="${valor[`$${chave}`]}"` : '',
    );
    return `<${nome}${atributos.join('')}>${xmlDe(valor)}${valor.$xml ?? ''}</${nome}>`;
  };
  const elementos = Object.entries(campos).filter(([nome]) => !nome.startsWith('$'));
  return elementos.flatMap(([nome, valor]) => [valor ?? []].flat().map((item) => um(nome, item))).join('');
}

export const pessoa = (documento) => ({ CpfCnpj: { [documento.length === 11 ? 'Cpf' : 'Cnpj']: documento } });

export const cabecalho = (versao) => xmlDe({ cabecalho: { $xmlns: NS, $versao: versao, versaoDados: versao } });

export const envelope = (operacao, dados, versao = '2.04') =>
  `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><n:${operacao}Request xmlns:n="http://nfse.abrasf.org.br">` +
  `${xmlDe({ nfseCabecMsg: cabecalho(versao), nfseDadosMsg: dados })}</n:${operacao}Request></s:Body></s:Envelope>`;

/** An answer, to be read by the names of its elements. */
export function resposta(xml) {
  const descer = (no) => [no, ...no.filhos.flatMap(descer)];
  const nos = descer(lerXml(Buffer.from(xml)));
  /** The texts at a path's end, such as `InfNfse/Numero`. */
  const todos = (caminho) => {
    const [primeiro, ...demais] = caminho.split('/');
    const comNome = (lista, procurado) => lista.filter(({ nome }) => nome === procurado);
    const achados = demais.reduce(
      (pais, nome) =>
        comNome(
          pais.flatMap(({ filhos }) => filhos),
          nome,
        ),
      comNome(nos, primeiro),
    );
    return achados.map(({ texto }) => texto);
  };
  return {
    xml,
    todos,
    um: (caminho) => todos(caminho)[0],
    numeros: todos('InfNfse/Numero'),
    codigos: todos('MensagemRetorno/Codigo'),
  };
}

/** Posts a whole envelope, and gives the answer in `outputXML`. */
export async function postar(town, body, headers = {}) {
  const recebido = await fetch(`${town.address}/ws/nfse`, { method: 'POST', body, headers });
  return resposta(resposta(await recebido.text()).um('outputXML'));
}

/** A company's own software. It writes requests as the schema of `versao` has them, and signs them if it has an `assinante`. */
export class Emissor {
  constructor(town, assinante, { versao = '2.04', cpfCnpj = OFICINA, algoritmo = 'rsa-sha1' } = {}) {
    Object.assign(this, {
      town,
      assinante,
      versao,
      algoritmo,
      prestador: pessoa(cpfCnpj),
      municipio: town.session.tenant.codigoIbge,
    });
  }

  assinar(xml, ...ids) {
    return this.assinante
      ? ids.reduce((feito, id) => assinarElemento(feito, id, this.assinante, this.algoritmo), xml)
      : xml;
  }

  documento(raiz, campos, ...ids) {
    return this.assinar(xmlDe({ [raiz]: { $xmlns: NS, ...campos } }), ...ids);
  }

  /** R$ 1.000,00 of 14.01 for Maria. `Rps`, `Valores` and `Servico` change those groups, and any other name replaces or adds one. */
  declaracao(
    numero,
    { Rps = {}, Valores = {}, Servico = {}, Tomador = undefined, data = '2025-01-15', ...outros } = {},
  ) {
    return {
      $Id: `rps${numero}`,
      Rps: { IdentificacaoRps: { Numero: numero, Serie: 'A', Tipo: 1 }, DataEmissao: data, Status: 1, ...Rps },
      Competencia: data,
      Servico: {
        Valores: { ValorServicos: '1000.00', ...Valores },
        IssRetido: 2,
        ItemListaServico: '14.01',
        Discriminacao: 'Revisão do motor',
        CodigoMunicipio: this.municipio,
        ExigibilidadeISS: 1,
        ...Servico,
      },
      Prestador: this.prestador,
      [this.versao === '2.04' ? 'TomadorServico' : 'Tomador']: Tomador ?? {
        IdentificacaoTomador: pessoa(MARIA),
        RazaoSocial: 'Maria da Conceição',
      },
      Intermediario: undefined,
      OptanteSimplesNacional: 2,
      IncentivoFiscal: 2,
      ...outros,
    };
  }

  gerar(numero, mudancas = {}) {
    return this.documento(
      'GerarNfseEnvio',
      { Rps: { InfDeclaracaoPrestacaoServico: this.declaracao(numero, mudancas) } },
      `rps${numero}`,
    );
  }

  /** Each of `rps` is a number, or a number and its changes. */
  lote(numero, rps, { raiz = 'EnviarLoteRpsEnvio', assinarRps = true, assinarLote = true, ...outros } = {}) {
    const Rps = rps.map((um) => {
      const inf = this.declaracao(...[um].flat());
      const assinado = this.documento('Rps', { InfDeclaracaoPrestacaoServico: inf }, ...(assinarRps ? [inf.$Id] : []));
      return { $xml: assinado.replace(/^<Rps[^>]*>|<\/Rps>$/g, '') };
    });
    const remetente = this.versao === '2.04' ? { Prestador: this.prestador } : this.prestador;
    const LoteRps = {
      $Id: 'lote',
      $versao: this.versao,
      NumeroLote: numero,
      ...remetente,
      QuantidadeRps: rps.length,
      ListaRps: { Rps },
      ...outros,
    };
    return this.documento(raiz, { LoteRps }, ...(assinarLote ? ['lote'] : []));
  }

  loteSincrono(numero, rps, opcoes = {}) {
    return this.lote(numero, rps, { raiz: 'EnviarLoteRpsSincronoEnvio', ...opcoes });
  }

  pedido(nota, CodigoCancelamento) {
    const IdentificacaoNfse = { Numero: nota, ...this.prestador, CodigoMunicipio: this.municipio };
    return { InfPedidoCancelamento: { $Id: 'pedido', IdentificacaoNfse, CodigoCancelamento } };
  }

  cancelar(nota, codigo = 2) {
    return this.documento('CancelarNfseEnvio', { Pedido: this.pedido(nota, codigo) }, 'pedido');
  }

  substituir(nota, rps, mudancas = {}) {
    const SubstituicaoNfse = {
      $Id: 'troca',
      Pedido: this.pedido(nota, 1),
      Rps: { InfDeclaracaoPrestacaoServico: this.declaracao(rps, mudancas) },
    };
    return this.documento('SubstituirNfseEnvio', { SubstituicaoNfse }, 'pedido', `rps${rps}`, 'troca');
  }

  porProtocolo(Protocolo) {
    return this.documento('ConsultarLoteRpsEnvio', { Prestador: this.prestador, Protocolo });
  }

  porRps(Numero) {
    return this.documento('ConsultarNfseRpsEnvio', {
      IdentificacaoRps: { Numero, Serie: 'A', Tipo: 1 },
      Prestador: this.prestador,
    });
  }

  porFaixa(NumeroNfseInicial, NumeroNfseFinal, Pagina = 1) {
    return this.documento('ConsultarNfseFaixaEnvio', {
      Prestador: this.prestador,
      Faixa: { NumeroNfseInicial, NumeroNfseFinal },
      Pagina,
    });
  }

  prestados(filtros) {
    return this.documento('ConsultarNfseServicoPrestadoEnvio', { Prestador: this.prestador, ...filtros, Pagina: 1 });
  }

  tomados(documento, filtros) {
    return this.documento('ConsultarNfseServicoTomadoEnvio', { Consulente: pessoa(documento), ...filtros, Pagina: 1 });
  }

  enviar(operacao, dados, headers = {}) {
    return postar(this.town, envelope(operacao, dados, this.versao), headers);
  }

  /** With the town's own token. */
  consultar(operacao, dados) {
    return this.enviar(operacao, dados, { Authorization: `Bearer ${this.town.token}` });
  }
}
