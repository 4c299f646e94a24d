import { NAMESPACE_DO_SERVICO, NAMESPACE_DOS_DADOS } from '../core/formats/abrasf/padrao.js';
import { assinarElemento, type Assinante } from '../core/formats/xmldsig/index.js';
import type { Data } from '../core/kernel/index.js';

export const PROVIDER = '11222333000181';
export const RPS_PER_BATCH = 50;

const CUSTOMERS = ['52998224725', '11144477735', '39053344705', '45997418000153', '11444777000161'];
const DATA_NAMESPACE = ` xmlns="${NAMESPACE_DOS_DADOS}"`;

export interface Sender {
  readonly signer: Assinante;
  readonly municipio: string;
  readonly today: Data;
}

const tag = (name: string, ...content: (string | number)[]) =>
  `<${name}>${content.join('')}</${name.split(' ', 1).join()}>`;
const person = (number: string) => tag('CpfCnpj', tag(number.length === 11 ? 'Cpf' : 'Cnpj', number));

function signedRps({ signer, municipio, today }: Sender, number: number): string {
  const declaration = tag(
    `InfDeclaracaoPrestacaoServico Id="rps${number}"`,
    tag(
      'Rps',
      tag('IdentificacaoRps', tag('Numero', number), tag('Serie', 'A'), tag('Tipo', 1)),
      tag('DataEmissao', today),
      tag('Status', 1),
    ),
    tag('Competencia', today),
    tag(
      'Servico',
      tag('Valores', tag('ValorServicos', `${100 + (number % 900)}.50`)),
      tag('IssRetido', 2),
      tag('ItemListaServico', '14.01'),
      tag('Discriminacao', `Revisão e manutenção preventiva, conforme a ordem de serviço ${number}.`),
      tag('CodigoMunicipio', municipio),
      tag('ExigibilidadeISS', 1),
    ),
    tag('Prestador', person(PROVIDER)),
    tag(
      'TomadorServico',
      tag('IdentificacaoTomador', person(CUSTOMERS[number % CUSTOMERS.length] ?? '')),
      tag('RazaoSocial', `Cliente ${number % CUSTOMERS.length}`),
      tag(
        'Endereco',
        tag('Endereco', 'Rua São João'),
        tag('Numero', 10),
        tag('Bairro', 'Centro'),
        tag('CodigoMunicipio', municipio),
        tag('Uf', 'PA'),
        tag('Cep', '68005000'),
      ),
    ),
    tag('OptanteSimplesNacional', 2),
    tag('IncentivoFiscal', 2),
  );
  return assinarElemento(tag(`Rps${DATA_NAMESPACE}`, declaration), `rps${number}`, signer, 'rsa-sha1').replace(
    DATA_NAMESPACE,
    '',
  );
}

/** The SOAP request of the nth synchronous batch, from 1. Each RPS is signed, and then the batch. */
export function batchRequest(sender: Sender, nth: number): string {
  const list = Array.from({ length: RPS_PER_BATCH }, (_, index) =>
    signedRps(sender, (nth - 1) * RPS_PER_BATCH + index + 1),
  );
  const batch = tag(
    'LoteRps Id="lote" versao="2.04"',
    tag('NumeroLote', nth),
    tag('Prestador', person(PROVIDER)),
    tag('QuantidadeRps', RPS_PER_BATCH),
    tag('ListaRps', ...list),
  );
  const data = assinarElemento(
    tag(`EnviarLoteRpsSincronoEnvio${DATA_NAMESPACE}`, batch),
    'lote',
    sender.signer,
    'rsa-sha1',
  );
  const header = tag(`cabecalho${DATA_NAMESPACE} versao="2.04"`, tag('versaoDados', '2.04'));
  const call = tag(
    `n:RecepcionarLoteRpsSincronoRequest xmlns:n="${NAMESPACE_DO_SERVICO}"`,
    tag('nfseCabecMsg', `<![CDATA[${header}]]>`),
    tag('nfseDadosMsg', `<![CDATA[${data}]]>`),
  );
  return tag('s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"', tag('s:Body', call));
}
