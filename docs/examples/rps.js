// node rps.js CERTIFICATE.pem IBGE_CODE [RPS_NUMBER] > pedido.xml
// Plays a company's software: writes a signed GerarNfse request, in ABRASF 2.04, for R$ 1.500,00 of item 01.07.
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { assinarElemento } from '../../dist/core/formats/xmldsig/index.js';

const [arquivo, municipio, numero = '1'] = process.argv.slice(2);
const pem = readFileSync(arquivo);
const certificado = new X509Certificate(pem);
const [, cnpj] = /serialNumber=(\w+)/.exec(certificado.subject);
const hoje = new Date().toLocaleDateString('sv', { timeZone: 'America/Sao_Paulo' });

const pedido = `<GerarNfseEnvio xmlns="http://www.abrasf.org.br/nfse.xsd">
  <Rps>
    <InfDeclaracaoPrestacaoServico Id="rps">
      <Rps>
        <IdentificacaoRps><Numero>${numero}</Numero><Serie>A</Serie><Tipo>1</Tipo></IdentificacaoRps>
        <DataEmissao>${hoje}</DataEmissao>
        <Status>1</Status>
      </Rps>
      <Competencia>${hoje}</Competencia>
      <Servico>
        <Valores><ValorServicos>1500.00</ValorServicos></Valores>
        <IssRetido>2</IssRetido>
        <ItemListaServico>01.07</ItemListaServico>
        <Discriminacao>Suporte técnico</Discriminacao>
        <CodigoMunicipio>${municipio}</CodigoMunicipio>
        <ExigibilidadeISS>1</ExigibilidadeISS>
      </Servico>
      <Prestador><CpfCnpj><Cnpj>${cnpj}</Cnpj></CpfCnpj></Prestador>
      <OptanteSimplesNacional>2</OptanteSimplesNacional>
      <IncentivoFiscal>2</IncentivoFiscal>
    </InfDeclaracaoPrestacaoServico>
  </Rps>
</GerarNfseEnvio>`;
const assinado = assinarElemento(pedido, 'rps', { chave: createPrivateKey(pem), certificado, cadeia: [] }, 'rsa-sha1');

process.stdout.write(`<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>
<n:GerarNfseRequest xmlns:n="http://nfse.abrasf.org.br">
<nfseCabecMsg><![CDATA[<cabecalho xmlns="http://www.abrasf.org.br/nfse.xsd" versao="2.04"><versaoDados>2.04</versaoDados></cabecalho>]]></nfseCabecMsg>
<nfseDadosMsg><![CDATA[${assinado}]]></nfseDadosMsg>
</n:GerarNfseRequest>
</s:Body></s:Envelope>
`);
