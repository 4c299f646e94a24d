import { elemento, escreverXml, type Xml } from './xml.js';

export interface CampoDoContrato {
  readonly nome: string;
  /** A string, unless it is a boolean or one of the contract's `tipos`. */
  readonly tipo?: string;
  readonly lista?: boolean;
}

export interface OperacaoDoContrato {
  readonly nome: string;
  readonly pedido: readonly CampoDoContrato[];
  readonly resposta: readonly CampoDoContrato[];
}

/** A document/literal service in the "wrapped" style of JAX-WS: only the operation's own element has a namespace. */
export interface Contrato {
  readonly nome: string;
  readonly namespace: string;
  readonly tipos: Readonly<Record<string, readonly CampoDoContrato[]>>;
  readonly operacoes: readonly OperacaoDoContrato[];
}

function tipoComposto(nome: string, campos: readonly CampoDoContrato[]): Xml {
  const declarar = ({ nome: name, tipo = 'string', lista }: CampoDoContrato) => {
    const type = `${['string', 'boolean'].includes(tipo) ? 'xs' : 'tns'}:${tipo}`;
    return elemento('xs:element', { name, type, minOccurs: '0', ...(lista && { maxOccurs: 'unbounded' }) });
  };
  return elemento('xs:complexType', { name: nome }, [elemento('xs:sequence', {}, campos.map(declarar))]);
}

function mensagensDe({ operacoes }: Contrato): (readonly [string, readonly CampoDoContrato[]])[] {
  return operacoes.flatMap(({ nome, pedido, resposta }) => [
    [nome, pedido] as const,
    [`${nome}Response`, resposta] as const,
  ]);
}

/** It repeats its prefixes, so that it stands alone when a tool takes it out. */
function esquemaDe(contrato: Contrato): Xml {
  const { namespace, tipos } = contrato;
  const mensagens = mensagensDe(contrato);
  return elemento(
    'xs:schema',
    { 'xmlns:xs': 'http://www.w3.org/2001/XMLSchema', 'xmlns:tns': namespace, targetNamespace: namespace },
    [
      ...mensagens.map(([name]) => elemento('xs:element', { name, type: `tns:${name}` })),
      ...[...mensagens, ...Object.entries(tipos)].map(([nome, campos]) => tipoComposto(nome, campos)),
    ],
  );
}

const abstrata = ({ nome }: OperacaoDoContrato): Xml =>
  elemento('operation', { name: nome }, [
    elemento('input', { message: `tns:${nome}` }),
    elemento('output', { message: `tns:${nome}Response` }),
  ]);

const concreta = ({ nome }: OperacaoDoContrato): Xml =>
  elemento('operation', { name: nome }, [
    elemento('soap:operation', { soapAction: '' }),
    ...['input', 'output'].map((sentido) => elemento(sentido, {}, [elemento('soap:body', { use: 'literal' })])),
  ]);

export function escreverWsdl(contrato: Contrato, endereco: string): string {
  const { nome, namespace, operacoes } = contrato;
  const raiz = {
    xmlns: 'http://schemas.xmlsoap.org/wsdl/',
    'xmlns:soap': 'http://schemas.xmlsoap.org/wsdl/soap/',
    'xmlns:tns': namespace,
    targetNamespace: namespace,
    name: nome,
  };
  return escreverXml(
    elemento('definitions', raiz, [
      elemento('types', {}, [esquemaDe(contrato)]),
      ...mensagensDe(contrato).map(([name]) =>
        elemento('message', { name }, [elemento('part', { name: 'parameters', element: `tns:${name}` })]),
      ),
      elemento('portType', { name: nome }, operacoes.map(abstrata)),
      elemento('binding', { name: `${nome}PortBinding`, type: `tns:${nome}` }, [
        elemento('soap:binding', { transport: 'http://schemas.xmlsoap.org/soap/http', style: 'document' }),
        ...operacoes.map(concreta),
      ]),
      elemento('service', { name: nome }, [
        elemento('port', { name: `${nome}Port`, binding: `tns:${nome}PortBinding` }, [
          elemento('soap:address', { location: endereco }),
        ]),
      ]),
    ]),
  );
}
