import { encontrado, lerTexto } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { ReceitaDoMunicipio, TributoDoMunicipio } from './parametros.entity.js';
import { lerNatureza } from './receitas.js';
import { regrasDe } from './regras.js';

type Alteracao<Registro> = { codigo: string } & { [Campo in keyof Registro]?: Registro[Campo] | null };

export type PedidoDeTributo = Alteracao<TributoDoMunicipio> & {
  receitas?: readonly Alteracao<ReceitaDoMunicipio>[] | null;
};

/** Changes what is the town's to say of a tributo. What is left out stays. */
export async function alterarTributo(act: Act, pedido: PedidoDeTributo): Promise<void> {
  const declarado = (await regrasDe(act)).tributo(pedido.codigo);
  const tributo = encontrado(
    await act.em.findOne(TributoDoMunicipio, { codigo: declarado.codigo }),
    'o tributo',
    'codigo',
  );
  if (typeof pedido.nome === 'string') tributo.nome = lerTexto('nome', 'Nome', pedido.nome, 80);
  if (typeof pedido.sigla === 'string') tributo.sigla = lerTexto('sigla', 'Abreviatura', pedido.sigla, 12);
  if (typeof pedido.fundamento === 'string')
    tributo.fundamento = lerTexto('fundamento', 'Fundamento legal', pedido.fundamento, 300);

  for (const { codigo, nome, natureza } of pedido.receitas ?? []) {
    const sua = declarado.receitas.some((receita) => receita.codigo === codigo);
    const guardada = sua ? await act.em.findOne(ReceitaDoMunicipio, { codigo }) : null;
    const receita = encontrado(guardada, `a receita "${codigo}" desse tributo`, 'receitas');
    if (typeof nome === 'string') receita.nome = lerTexto('receitas', 'Nome da receita', nome, 60);
    if (typeof natureza === 'string') receita.natureza = lerNatureza(natureza, receita.especie);
  }
}
