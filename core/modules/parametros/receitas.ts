import { encontrado, entradaInvalida, lerTexto, normalizar, Recusa } from '../../kernel/index.js';
import { rowBy, sql, takeTurn, tributosDosEventos, type Act } from '../../platform/index.js';
import { ReceitaDoMunicipio } from './parametros.entity.js';
import { regrasDe } from './regras.js';

export type DadosDaReceita = Pick<ReceitaDoMunicipio, 'nome' | 'especie'> & {
  codigo?: string | null;
  natureza?: string | null;
};

export const receitaPorCodigo = rowBy<ReceitaDoMunicipio>('receita', 'codigo');

const NATUREZAS_DOS_IMPOSTOS = '111';

/** Accountants write it with dots: 1.1.1.2.50.0.1. */
export function lerNatureza(texto: string, especie: ReceitaDoMunicipio['especie']): string {
  const digitos = texto.replace(/[.\s]/g, '');
  if (!/^\d{7}1$/.test(digitos)) {
    const forma = 'Use os oito dígitos do principal, que terminam em 1, como 1.1.1.2.50.0.1.';
    throw entradaInvalida('natureza', `"${texto}" não é uma natureza de receita. ${forma}`);
  }
  if (digitos.startsWith(NATUREZAS_DOS_IMPOSTOS) === (especie === 'imposto')) return digitos;
  const causa = especie === 'imposto' ? 'a de um imposto começa com 1.1.1' : 'as que começam com 1.1.1 são de impostos';
  throw entradaInvalida('natureza', `A natureza ${texto} não é desta espécie de receita: ${causa}.`);
}

function conferir({ nome, especie, natureza }: DadosDaReceita) {
  const foraDoOrcamento = especie === 'extraorcamentaria';
  if (foraDoOrcamento && natureza)
    throw entradaInvalida('natureza', 'Um ingresso extraorçamentário não tem natureza de receita.');
  return {
    nome: lerTexto('nome', 'Nome', nome, 60),
    especie,
    natureza: foraDoOrcamento ? null : lerNatureza(lerTexto('natureza', 'Natureza de receita', natureza), especie),
  };
}

/** Creates a receita of the town's own or, given its code, changes one. */
export async function salvarReceita(act: Act, dados: DadosDaReceita): Promise<ReceitaDoMunicipio> {
  await takeTurn(act, 'receitas');
  const todas = await act.em.findAll(ReceitaDoMunicipio);
  const atual = dados.codigo ? todas.find(({ codigo, propria }) => propria && codigo === dados.codigo) : undefined;
  if (dados.codigo) encontrado(atual, 'a receita, entre as que o município criou', 'codigo');
  const novos = conferir(dados);
  if (todas.some((outra) => outra !== atual && normalizar(outra.nome) === normalizar(novos.nome)))
    throw new Recusa('CONFLITO', `Já existe a receita "${novos.nome}".`, 'nome');
  if (atual) return Object.assign(atual, novos);
  // A plugin's codes have no hyphen, so none that it adds later can be taken for this one.
  const codigo = `propria-${todas.filter(({ propria }) => propria).length + 1}`;
  return act.em.create(ReceitaDoMunicipio, { codigo, ...novos, propria: true });
}

/** For a module that posts to a receita of its own: creates it on first use, and leaves alone what staff changed since. */
export async function garantirReceita(act: Act, dados: DadosDaReceita & { codigo: string }): Promise<void> {
  if (await act.em.findOne(ReceitaDoMunicipio, { codigo: dados.codigo })) return;
  act.em.create(ReceitaDoMunicipio, { codigo: dados.codigo, ...conferir(dados), propria: true });
  await act.flush();
}

/** A receita of the town's own stands as the tributo of what an órgão charges on it. */
export const listarTributosDosEventos = tributosDosEventos.handler(async (tx, codigos) => {
  const proprias = await tx.query<ReceitaDoMunicipio>(sql`select codigo from receita where propria order by codigo`);
  codigos.push(...[...(await regrasDe(tx)).legislacao.tributos, ...proprias].map(({ codigo }) => codigo));
});
