import { indexar } from '../../kernel/index.js';
import { encargosPadrao, vigenciasPadrao, type Legislacao } from '../../legislacao/index.js';
import type { Act } from '../../platform/index.js';
import { RegraDeEncargo } from './encargos/regra-de-encargo.entity.js';
import { ReceitaDoMunicipio, TributoDoMunicipio, Vigencia } from './parametros.entity.js';

async function copiarValores(act: Act, legislacao: Legislacao): Promise<void> {
  const conhecidos = new Set((await act.em.findAll(Vigencia)).map(({ parametro }) => parametro));
  for (const padrao of vigenciasPadrao(legislacao)) {
    if (!conhecidos.has(padrao.parametro))
      act.em.create(Vigencia, { ...padrao, valor: JSON.stringify(padrao.valor), atoId: act.atoId });
  }
}

async function copiarTributos(act: Act, { tributos }: Legislacao): Promise<void> {
  const conhecidos = indexar(await act.em.findAll(TributoDoMunicipio), ({ codigo }) => codigo);
  const conhecidas = indexar(await act.em.findAll(ReceitaDoMunicipio), ({ codigo }) => codigo);
  for (const { codigo, nome, sigla = nome, fundamento } of tributos) {
    if (!conhecidos.has(codigo)) act.em.create(TributoDoMunicipio, { codigo, nome, sigla, fundamento });
  }
  for (const { codigo, nome, especie, natureza } of tributos.flatMap(({ receitas }) => receitas)) {
    if (!conhecidas.has(codigo))
      conhecidas.set(codigo, act.em.create(ReceitaDoMunicipio, { codigo, nome, especie, natureza, propria: false }));
  }
}

/** A town that has ever had a rule for a charge, even one that it withdrew, has made its choice. */
async function copiarEncargos(act: Act, legislacao: Legislacao): Promise<void> {
  const conhecidos = new Set((await act.em.findAll(RegraDeEncargo)).map(({ encargo }) => encargo));
  for (const padrao of encargosPadrao(legislacao))
    if (!conhecidos.has(padrao.encargo)) act.em.create(RegraDeEncargo, { ...padrao, retirada: false });
}

/** Copies from the plugin each parameter, tributo, receita and charge that the town lacks. What it has is never touched. */
export async function copiarPadroes(act: Act): Promise<void> {
  const legislacao = await act.app.plugins.legislacaoOf(act.tenant);
  await copiarValores(act, legislacao);
  await copiarTributos(act, legislacao);
  await copiarEncargos(act, legislacao);
}
