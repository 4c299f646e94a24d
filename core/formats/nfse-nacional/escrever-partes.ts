import { ehCpf, Recusa } from '../../kernel/index.js';
import {
  enderecoNacionalCompleto,
  municipiosDoIbge,
  type EnderecoFiscal,
  type Parte,
  type TeorDaNota,
} from '../../legislacao/index.js';
import { emLatim1, NAO_INFORMADO, type Campos } from './xml.js';

export const documentoDe = (cpfCnpj: string, sufixo = ''): Campos => ({
  [(ehCpf(cpfCnpj) ? 'CPF' : 'CNPJ') + sufixo]: cpfCnpj,
});

export const contatoDe = ({ telefone, email }: Parte): Campos => ({
  fone: /^\d{6,20}$/.test(telefone ?? '') && telefone,
  email: /^[!-~]{1,80}$/.test(email ?? '') && email,
});

export const inscricaoDe = ({ inscricaoMunicipal: inscricao }: Parte): string | undefined =>
  inscricao && inscricao.length <= 15 ? inscricao : undefined;

export const numeroDe = ({ numero, complemento }: EnderecoFiscal): Campos => ({
  nro: emLatim1(numero, 60) ?? 'S/N',
  xCpl: emLatim1(complemento, 156),
});

const ruaDe = (endereco: EnderecoFiscal): Campos => ({
  xLgr: emLatim1(endereco.logradouro, 255) ?? NAO_INFORMADO,
  ...numeroDe(endereco),
  xBairro: emLatim1(endereco.bairro, 60) ?? NAO_INFORMADO,
});

/** The layout has a foreign address only for somebody with no CPF or CNPJ (E0223). */
export const paisDe = (parte: Parte | null | undefined): string | undefined =>
  parte?.cpfCnpj ? undefined : (parte?.endereco?.pais ?? undefined);

function enderecoDe(parte: Parte): Campos | undefined {
  const { endereco } = parte;
  if (enderecoNacionalCompleto(endereco))
    return { endNac: { cMun: endereco.municipio, CEP: endereco.cep }, ...ruaDe(endereco) };
  if (!endereco || !paisDe(parte)) return undefined;
  return {
    endExt: {
      cPais: endereco.pais,
      cEndPost: endereco.cep ?? '-',
      xCidade: endereco.cidadeNoExterior ?? NAO_INFORMADO,
      xEstProvReg: endereco.regiaoNoExterior ?? NAO_INFORMADO,
    },
    ...ruaDe(endereco),
  };
}

/** "Not stated in the original note", which only a transcription may say. */
const SEM_NIF = '0';

/** A customer or an intermediary. A NIF goes only with a foreign address (E0242). */
export function pessoaDe(parte: Parte | null | undefined): Campos | undefined {
  if (!parte) return undefined;
  const estrangeiro = parte.nif && paisDe(parte) ? { NIF: parte.nif } : { cNaoNIF: SEM_NIF };
  return {
    ...(parte.cpfCnpj ? documentoDe(parte.cpfCnpj) : estrangeiro),
    IM: inscricaoDe(parte),
    xNome: parte.nome ?? NAO_INFORMADO,
    end: enderecoDe(parte),
    ...contatoDe(parte),
  };
}

export function emitenteDe(prestador: TeorDaNota['prestador']): Campos {
  const { cpfCnpj, endereco } = prestador;
  if (!cpfCnpj || !enderecoNacionalCompleto(endereco))
    throw new Recusa(
      'ENTRADA_INVALIDA',
      'O endereço do prestador não tem o CEP ou o município. Complete o cadastro, e reenvie.',
    );
  return {
    ...documentoDe(cpfCnpj),
    IM: inscricaoDe(prestador),
    xNome: prestador.nome?.slice(0, 300) ?? NAO_INFORMADO,
    xFant: prestador.nomeFantasia?.slice(0, 150),
    enderNac: {
      ...ruaDe(endereco),
      cMun: endereco.municipio,
      UF: municipiosDoIbge().get(endereco.municipio)?.uf,
      CEP: endereco.cep,
    },
    ...contatoDe(prestador),
  };
}
