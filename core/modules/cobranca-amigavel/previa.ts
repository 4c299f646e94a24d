import { Int } from 'type-graphql';
import { somarContagens, type Centavos, type Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, field, INHERITED, output, sql, type Tx } from '../../platform/index.js';
import { lerDebitos, totalDe } from '../debitos/index.js';
import { COBRAR, conferirPrazo, type Selecao, type TermosDaCampanha } from './campanha.js';
import { linhasDos } from './exigiveis.js';
import { datasDoAviso, planejarAvisos } from './planejar-avisos.js';
import { conferirSelecao, emTrechos, selecionar } from './selecao.js';

/** It runs inside a request, which a large town's whole stock would outlast. */
const DEBITOS_EXAMINADOS = 10_000;

@output('Os débitos que ficam de fora por um mesmo motivo.', INHERITED)
class DebitosDeFora {
  @field(() => String, 'Por quê.')
  motivo!: string;

  @field(() => Int, 'Quantos são.')
  debitos!: number;
}

@output('O que uma campanha emitiria hoje.', COBRAR)
export class PreviaDaCampanha {
  @field(() => Int, 'Quantos devedores recebem um aviso.')
  avisos!: number;

  @field(() => Int, 'Quantos deles o recebem por e-mail.')
  porEmail!: number;

  @field(() => Int, 'Quantos o recebem pelo DT-e.')
  peloDte!: number;

  @field(() => Int, 'Quantos débitos os avisos listam.')
  debitos!: number;

  @field(() => DinheiroScalar, 'O total cobrado, com os acréscimos.')
  valor!: Centavos;

  @field(() => DataScalar, 'O último dia para pagar.')
  prazo!: Data;

  @field(() => [DebitosDeFora], 'O que a seleção alcança mas não pode ser cobrado, do motivo mais comum ao menos.')
  deFora!: DebitosDeFora[];

  @field(() => Int, 'Em uma seleção muito grande, quantos débitos a prévia não examinou. A campanha também os alcança.')
  semExaminar!: number;
}

/** Runs the campaign's own selection and checks, and issues nothing. */
export async function preverCampanha(
  tx: Tx,
  pedido: TermosDaCampanha & { selecao: Selecao },
  limite = DEBITOS_EXAMINADOS,
): Promise<PreviaDaCampanha> {
  const termos = { ...pedido, selecao: await conferirSelecao(tx, pedido.selecao) };
  conferirPrazo(termos.diasDePrazo);
  let totais = { avisos: 0, porEmail: 0, peloDte: 0, debitos: 0, valor: 0n };
  const motivos = new Map<string, number>();
  let [examinados, semExaminar] = [0, 0];
  const grupos = (await selecionar(tx, termos.selecao)).filter(({ debitoIds }) => {
    const cabe = examinados < limite;
    if (cabe) examinados += debitoIds.length;
    else semExaminar += debitoIds.length;
    return cabe;
  });
  for (const ids of emTrechos(grupos)) {
    const { avisos, passados } = await planejarAvisos(tx, termos, await lerDebitos(tx, sql`id = any(${ids})`));
    const itens = avisos.flatMap((aviso) => aviso.itens);
    totais = somarContagens(totais, {
      avisos: avisos.length,
      porEmail: avisos.filter(({ email }) => email).length,
      peloDte: avisos.filter(({ peloDte }) => peloDte).length,
      debitos: itens.length,
      valor: totalDe(linhasDos(itens)),
    });
    for (const { motivo } of passados) motivos.set(motivo, (motivos.get(motivo) ?? 0) + 1);
  }
  const deFora = [...motivos].map(([motivo, debitos]) => ({ motivo, debitos }));
  const { prazo } = await datasDoAviso(tx, termos);
  return { ...totais, prazo, semExaminar, deFora: deFora.sort((um, outro) => outro.debitos - um.debitos) };
}
