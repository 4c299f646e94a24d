import { Recusa, type Data } from '../../kernel/index.js';
import type { Parte, Regime } from '../../legislacao/index.js';
import { contatoDe, documentoDe, inscricaoDe, numeroDe } from './escrever-partes.js';
import { regimeEspecialDe } from './escrever-valores.js';
import { APLICATIVO, emLatim1, escreverDocumento, escreverInstante, tipoDeAmbiente, type Remetente } from './xml.js';

export interface ContribuinteDoCnc extends Parte {
  readonly cpfCnpj: string;
  readonly abertura: Data;
  readonly regime: Regime;
  /** In the town's own words. */
  readonly situacao: string;
  /** Whether the national issuer should let it issue. */
  readonly habilitado: boolean;
}

/** One taxpayer's record for the national register. Its schema has no place for a signature. */
export function escreverCnc(remetente: Remetente, contribuinte: ContribuinteDoCnc, geradoEm: Date): string {
  const { cpfCnpj, endereco } = contribuinte;
  if (!endereco?.cep) throw new Recusa('ENTRADA_INVALIDA', 'O endereço da inscrição não tem CEP. Complete o cadastro.');
  const contribuinteCnc = {
    ...documentoDe(cpfCnpj),
    IM: inscricaoDe(contribuinte),
    // The layout's dates begin in 2000.
    dInscricaoMunicipal: contribuinte.abertura < '2000' ? '2000-01-01' : contribuinte.abertura,
    enderContribuinteCNC: { CEP: endereco.cep, ...numeroDe(endereco) },
    ...contatoDe(contribuinte),
    regEspTribContribuinteCNC: regimeEspecialDe(contribuinte.regime, cpfCnpj),
    situacaoCadastroContribuinte: emLatim1(contribuinte.situacao, 150),
    situacaoEmissaoNFSE: contribuinte.habilitado ? '1' : '0',
  };
  const infCNC = {
    tpAmb: tipoDeAmbiente(remetente),
    dhGeracaoArquivo: escreverInstante(geradoEm, remetente.fuso),
    verAplic: APLICATIVO,
    contribuintesCnc: { contribuinteCnc },
  };
  return escreverDocumento('CNC', { '@versao': '1.00', infCNC });
}
