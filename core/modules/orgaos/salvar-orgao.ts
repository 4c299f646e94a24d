import { randomBytes } from 'node:crypto';
import { encontrado, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import { digest, type Act } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { Orgao, type ReceitaDoOrgao } from './orgao.entity.js';

const MAXIMO_DE_RECEITAS = 200;
/** A payment made on the last day must have time to arrive in a return. */
const DIAS_PARA_CANCELAR = { minimo: 10, maximo: 1825 };

type DadosDaReceita = Pick<ReceitaDoOrgao, 'codigo' | 'receita'> & {
  deVeiculo?: boolean | null;
  diasParaCancelar?: number | null;
};

export interface DadosDoOrgao {
  id?: string | null;
  codigo: string;
  nome: string;
  ativo?: boolean | null;
  receitas: readonly DadosDaReceita[];
}

export interface OrgaoSalvo {
  readonly orgao: Orgao;
  /** Only when it has just been made. */
  readonly token: string | null;
}

/** `8` and `008` are one code. */
export const lerCodigoDoOrgao = (texto: string): string | undefined =>
  /^\d{1,3}$/.test(texto) ? texto.padStart(3, '0') : undefined;

async function lerReceitas(act: Act, receitas: readonly DadosDaReceita[]): Promise<ReceitaDoOrgao[]> {
  if (receitas.length > MAXIMO_DE_RECEITAS)
    throw entradaInvalida('receitas', `Um órgão tem até ${MAXIMO_DE_RECEITAS} receitas.`);
  const regras = await regrasDe(act);
  const { minimo, maximo } = DIAS_PARA_CANCELAR;
  return receitas.map(({ codigo, receita, deVeiculo, diasParaCancelar = null }, indice) => {
    const recusar = (campo: string, mensagem: string) => entradaInvalida(`receitas.${indice}.${campo}`, mensagem);
    if (!/^\d{6}$/.test(codigo)) throw recusar('codigo', `"${codigo}" não é um código de receita. Use seis dígitos.`);
    if (receitas.findIndex((outra) => outra.codigo === codigo) < indice)
      throw recusar('codigo', `O código ${codigo} aparece duas vezes.`);
    if (!regras.ehReceitaPropria(receita))
      throw recusar('receita', `"${receita}" não é uma das receitas que o município criou fora dos seus tributos.`);
    if (diasParaCancelar !== null && (diasParaCancelar < minimo || diasParaCancelar > maximo))
      throw recusar('diasParaCancelar', `O prazo para cancelar deve ser de ${minimo} a ${maximo} dias.`);
    return { codigo, receita, deVeiculo: deVeiculo ?? false, diasParaCancelar };
  });
}

function novoToken({ agora }: Act) {
  const token = `orgao_${randomBytes(32).toString('hex')}`;
  return { token, guardado: { resumoDoToken: digest(token), tokenGeradoEm: agora } };
}

const acharOrgao = async (act: Act, id: string): Promise<Orgao> =>
  encontrado(await act.em.findOne(Orgao, id), 'o órgão', 'id');

export async function salvarOrgao(act: Act, dados: DadosDoOrgao): Promise<OrgaoSalvo> {
  const atual = dados.id ? await acharOrgao(act, dados.id) : undefined;
  const codigo = lerCodigoDoOrgao(dados.codigo.trim());
  if (!codigo) throw entradaInvalida('codigo', `"${dados.codigo}" não é um código de órgão. Use até três dígitos.`);
  const dono = await act.em.findOne(Orgao, { codigo });
  if (dono && dono !== atual) throw new Recusa('CONFLITO', `O código ${codigo} já é de ${dono.nome}.`, 'codigo');
  const novos = {
    codigo,
    nome: lerTexto('nome', 'Nome', dados.nome, 60),
    ativo: dados.ativo ?? atual?.ativo ?? true,
    receitas: await lerReceitas(act, dados.receitas),
  };
  if (atual) return { orgao: Object.assign(atual, novos), token: null };
  const { token, guardado } = novoToken(act);
  return { orgao: act.em.create(Orgao, { ...novos, ...guardado }), token };
}

/** The old token stops working at once. */
export async function trocarTokenDoOrgao(act: Act, id: string): Promise<OrgaoSalvo & { token: string }> {
  const { token, guardado } = novoToken(act);
  return { orgao: Object.assign(await acharOrgao(act, id), guardado), token };
}
