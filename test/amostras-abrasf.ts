// Public samples of ABRASF requests, and what makes them fit for a test's town.
import { readdirSync, readFileSync } from 'node:fs';
import { operacaoChamada } from '../core/formats/abrasf/padrao.js';
import { decodificar } from '../core/formats/codificacao/index.js';
import { VERSOES } from './abrasf.js';
import { dadosDaAbrasf } from './conferentes.js';
import { HOSPITAL, OFICINA } from './iss.js';

export const amostras = () =>
  readdirSync(dadosDaAbrasf('samples')).flatMap((origem) =>
    readdirSync(dadosDaAbrasf('samples', origem)).map((arquivo) => {
      const xml = decodificar(readFileSync(dadosDaAbrasf('samples', origem, arquivo)));
      return {
        nome: `${origem}/${arquivo}`,
        versao: origem.slice(0, 4),
        xml,
        operacao: operacaoChamada(/<(?:\w+:)?(\w+Envio)/.exec(xml)?.[1] ?? ''),
      };
    }),
  );
export const atendidas = () => amostras().filter(({ versao }) => VERSOES.includes(versao));
const trocar = (xml, nomes, valor) => xml.replace(new RegExp(`(?<=<(${nomes})>)[^<]*`, 'g'), valor);
const tirar = (xml, nomes) => xml.replace(new RegExp(`<(${nomes})>.*?</\\1>`, 'gs'), '');

/** The provider becomes one that is registered, and signs the outermost element that can be signed. */
export function daOficina(emissor, xml) {
  const dela = tirar(xml, 'InscricaoMunicipal').replace(
    /(<(?:Prestador|Consulente|IdentificacaoNfse|LoteRps)\b.*?<CpfCnpj>).*?(?=<\/CpfCnpj>)/gs,
    `$1<Cnpj>${OFICINA}</Cnpj>`,
  );
  const comId = dela
    .replace(/ Id="[^"]*"/g, '')
    .replace(/<(LoteRps|SubstituicaoNfse|InfPedidoCancelamento|InfDeclaracaoPrestacaoServico)\b/, '$& Id="assinado"');
  return comId.includes('Id="assinado"') ? emissor.assinar(comId.trimStart(), 'assinado') : comId;
}

let sequencia = 0;
/** Only values change: invented numbers, places and amounts become ones that the town's law accepts. */
export function consertar(xml, municipio, nota) {
  const valores = {
    'DataEmissao|Competencia': '2025-01-15',
    'CodigoMunicipio|MunicipioIncidencia': municipio,
    ValorServicos: '100000.00',
    'Aliquota|ValorDeducoes': '0',
    ExigibilidadeISS: '1',
    OptanteSimplesNacional: '2',
    Cep: '68005000',
    CodigoPais: '1058',
    CodigoNbs: '120013110',
    NumeroLote: () => ++sequencia,
    QuantidadeRps: String(xml.split('</InfDeclaracaoPrestacaoServico>').length - 1),
  };
  return Object.entries(valores)
    .reduce((feito, [nomes, valor]) => trocar(feito, nomes, valor), tirar(xml, 'RpsSubstituido|Deducao'))
    .replace(/<(Cpf|Cnpj)>.*?<\/\1>/g, `<Cnpj>${HOSPITAL}</Cnpj>`)
    .replace(/(?<=<ItemListaServico>)\d(?=<)/g, '14.01')
    .replace(/(?<=<IdentificacaoRps>\s*<Numero>)\d+/g, () => ++sequencia)
    .replace(/(?<=<IdentificacaoNfse>\s*<Numero>)\d+/, nota);
}
