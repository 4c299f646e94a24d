import { garantido } from '../../kernel/index.js';
import { processarLote, receberArquivoDeLote } from '../../modules/abrasf/index.js';
import type { Tx } from '../../platform/index.js';
import { finishEarlier } from '../../platform/jobs/wait-for-tarefa.js';
import type { Roteiro } from '../roteiro.js';
import { agir, diaEm } from './agir.js';
import { HOSPITAL } from './elenco.js';
import { moradorDe } from './servicos.js';

const ATENDIMENTOS = [
  ['Atendimento de urgência', '420.00'],
  ['Exames de imagem', '860.00'],
  ['Diárias de internação', '3150.00'],
] as const;

/** No example town charges a hospital this. */
const ALIQUOTA_ERRADA = '<Aliquota>5.00</Aliquota>';

/** As the hospital's own software would write it. `aMais` goes among the amounts of the first RPS. */
function escreverLote({ hoje, tenant }: Tx, aMais: string): Buffer {
  const prestador = `<Prestador><CpfCnpj><Cnpj>${garantido(HOSPITAL.cpfCnpj)}</Cnpj></CpfCnpj></Prestador>`;
  const rps = ATENDIMENTOS.map(([discriminacao, valor], posicao) => {
    const { cpfCnpj, nome } = moradorDe(posicao);
    return `<Rps><InfDeclaracaoPrestacaoServico>
      <Rps>
        <IdentificacaoRps><Numero>${posicao + 1}</Numero><Serie>A</Serie><Tipo>1</Tipo></IdentificacaoRps>
        <DataEmissao>${hoje}</DataEmissao><Status>1</Status>
      </Rps>
      <Competencia>${hoje}</Competencia>
      <Servico>
        <Valores><ValorServicos>${valor}</ValorServicos>${posicao === 0 ? aMais : ''}</Valores>
        <IssRetido>2</IssRetido><ItemListaServico>${HOSPITAL.item}</ItemListaServico>
        <Discriminacao>${discriminacao}</Discriminacao>
        <CodigoMunicipio>${tenant.codigoIbge}</CodigoMunicipio><ExigibilidadeISS>1</ExigibilidadeISS>
      </Servico>
      ${prestador}
      <TomadorServico>
        <IdentificacaoTomador><CpfCnpj><Cpf>${cpfCnpj}</Cpf></CpfCnpj></IdentificacaoTomador>
        <RazaoSocial>${nome}</RazaoSocial>
      </TomadorServico>
      <OptanteSimplesNacional>2</OptanteSimplesNacional><IncentivoFiscal>2</IncentivoFiscal>
    </InfDeclaracaoPrestacaoServico></Rps>`;
  });
  return Buffer.from(`<EnviarLoteRpsEnvio xmlns="http://www.abrasf.org.br/nfse.xsd"><LoteRps versao="2.04">
    <NumeroLote>1</NumeroLote>${prestador}<QuantidadeRps>${rps.length}</QuantidadeRps><ListaRps>${rps.join('')}</ListaRps>
  </LoteRps></EnviarLoteRpsEnvio>`);
}

/** The hospital's accountant uploads a batch that is refused for a wrong rate, and sends it again the next day. */
export function planejarLotes({ session, hoje, em }: Roteiro): void {
  const enviar = (dia: number, aMais = '') => {
    em(diaEm(hoje, -1, dia), async () => {
      await agir(session, HOSPITAL, ['enviarLoteDeRps', `do dia ${dia}`], async (act, empresa) => {
        await receberArquivoDeLote(act, empresa, escreverLote(act, aMais));
      });
      await finishEarlier(session, processarLote.tipo, {});
    });
  };
  enviar(18, ALIQUOTA_ERRADA);
  enviar(19);
}
