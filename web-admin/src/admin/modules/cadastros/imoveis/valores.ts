import type {
  CadastroDoImovelFragment as Cadastro,
  CampoDoMunicipioFragment,
  SalvarImovelInput,
} from './imoveis.generated';

const EM_BRANCO = {
  inscricao: '',
  logradouro: '',
  numero: '',
  complemento: '',
  bairro: '',
  cep: '',
  zona: '',
  faceDeQuadra: '',
  areaTerreno: '',
  fracaoIdeal: '1',
  situacao: 'MEIO',
  areaConstruida: '',
  anoConstrucao: '',
  uso: '',
  padrao: '',
  conservacao: '',
};

export type Proprio = keyof typeof EM_BRANCO;

export type Valores = Record<Proprio, string> & { ativo: boolean; campos: Record<string, string>; motivo: string };

export function valoresDe(extras: readonly CampoDoMunicipioFragment[], imovel?: Cadastro): Valores {
  const proprios = Object.entries(EM_BRANCO).map(([nome, branco]) => [
    nome,
    imovel ? String(imovel[nome as Proprio] ?? '') : branco,
  ]);
  const valorDe = (nome: string) => imovel?.campos.find((campo) => campo.nome === nome)?.valor ?? '';
  return {
    ...(Object.fromEntries(proprios) as Record<Proprio, string>),
    ativo: imovel?.ativo ?? true,
    campos: Object.fromEntries(extras.map(({ nome }) => [nome, valorDe(nome)])),
    motivo: '',
  };
}

export const ehVago = ({ areaConstruida }: Valores): boolean => areaConstruida === '0';

/** What a lot that has just become vacant no longer has. */
export const SEM_EDIFICACAO = { anoConstrucao: '', uso: '', padrao: '', conservacao: '' };

/** The API's request for these values, where an emptied field is `null`. */
export function pedidoDe({ campos = {}, ativo, anoConstrucao, ...textos }: Partial<Valores>): SalvarImovelInput {
  const preenchidos = Object.entries(campos).map(([nome, valor]) => ({ nome, valor: valor || null }));
  return {
    ...Object.fromEntries(Object.entries(textos).map(([nome, texto]) => [nome, texto || null])),
    ...(anoConstrucao !== undefined && { anoConstrucao: anoConstrucao ? Number(anoConstrucao) : null }),
    ...(preenchidos.length > 0 && { campos: preenchidos }),
    ...(ativo !== undefined && { ativo }),
  };
}
