import { elemento, escreverXml, type Xml } from '../soap/index.js';
import { NAMESPACE_DO_SERVICO, TODAS_AS_OPERACOES } from './padrao.js';

// The names are those of the standard's own WSDL, from which companies' software was generated.

const SENTIDOS = [
  { sentido: 'input', sufixo: 'Request', campos: ['nfseCabecMsg', 'nfseDadosMsg'] },
  { sentido: 'output', sufixo: 'Response', campos: ['outputXML'] },
];

const LIGACOES = [
  { name: 'nfseSOAP', prefixo: 'soap' },
  { name: 'nfseSOAP12', prefixo: 'soap12' },
];

const MENSAGENS = TODAS_AS_OPERACOES.flatMap((operacao) =>
  SENTIDOS.map(({ sentido, sufixo }) => ({ name: operacao + sufixo, sentido })),
);

/** It repeats its prefixes, so that it stands alone when a tool takes it out. */
function esquema(): Xml {
  const prefixos = { 'xmlns:xs': 'http://www.w3.org/2001/XMLSchema', 'xmlns:tns': NAMESPACE_DO_SERVICO };
  return elemento('xs:schema', { ...prefixos, targetNamespace: NAMESPACE_DO_SERVICO }, [
    ...SENTIDOS.map(({ sentido, campos }) =>
      elemento('xs:complexType', { name: sentido }, [
        elemento(
          'xs:sequence',
          {},
          campos.map((name) => elemento('xs:element', { name, type: 'xs:string' })),
        ),
      ]),
    ),
    ...MENSAGENS.map(({ name, sentido }) => elemento('xs:element', { name, type: `tns:${sentido}` })),
  ]);
}

const abstrata = (name: string): Xml =>
  elemento(
    'operation',
    { name },
    SENTIDOS.map(({ sentido, sufixo }) => elemento(sentido, { message: `tns:${name}${sufixo}` })),
  );

const ligacao = ({ name, prefixo }: (typeof LIGACOES)[number]): Xml =>
  elemento('binding', { name, type: 'tns:nfse' }, [
    elemento(`${prefixo}:binding`, { transport: 'http://schemas.xmlsoap.org/soap/http', style: 'document' }),
    ...TODAS_AS_OPERACOES.map((operacao) =>
      elemento('operation', { name: operacao }, [
        elemento(`${prefixo}:operation`, { soapAction: `${NAMESPACE_DO_SERVICO}/${operacao}` }),
        ...SENTIDOS.map(({ sentido }) => elemento(sentido, {}, [elemento(`${prefixo}:body`, { use: 'literal' })])),
      ]),
    ),
  ]);

export function escreverWsdl(location: string): string {
  const atributos = {
    xmlns: 'http://schemas.xmlsoap.org/wsdl/',
    'xmlns:soap': 'http://schemas.xmlsoap.org/wsdl/soap/',
    'xmlns:soap12': 'http://schemas.xmlsoap.org/wsdl/soap12/',
    'xmlns:tns': NAMESPACE_DO_SERVICO,
    targetNamespace: NAMESPACE_DO_SERVICO,
    name: 'nfse',
  };
  const portas = LIGACOES.map(({ name, prefixo }) =>
    elemento('port', { name, binding: `tns:${name}` }, [elemento(`${prefixo}:address`, { location })]),
  );
  return escreverXml(
    elemento('definitions', atributos, [
      elemento('types', {}, [esquema()]),
      ...MENSAGENS.map(({ name }) =>
        elemento('message', { name }, [elemento('part', { name: 'parameters', element: `tns:${name}` })]),
      ),
      elemento('portType', { name: 'nfse' }, TODAS_AS_OPERACOES.map(abstrata)),
      ...LIGACOES.map(ligacao),
      elemento('service', { name: 'NfseWSService' }, portas),
    ]),
  );
}
