import { agrupar, comparar, garantido, idsDe, indexar, somarDias, type Data } from '../../kernel/index.js';
import { loadAll, sql, type Tx } from '../../platform/index.js';
import { contribuintePorId, type Contribuinte } from '../contribuintes/index.js';
import { bloqueadoPara, origemPorId, totalDe, type Debito, type Origem } from '../debitos/index.js';
import { DIAS_DE_VALIDADE_COM_ACRESCIMOS } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { prazoDaNotificacao } from './aviso.js';
import type { TermosDaCampanha } from './campanha.js';
import { escolherDestinos, type Destino } from './destinos.js';
import { devedorDoDebito, inscricaoVigente } from './devedor.js';
import { linhasDos, separarExigiveis, type Exigivel, type Passado } from './exigiveis.js';

interface Ficha {
  readonly id: string;
  readonly devedorId: string | null;
  readonly inscricaoId: string | null;
  /** `12, livro 3`. */
  readonly inscricao: string | null;
  readonly notificado: boolean;
  readonly nestaCampanha: boolean;
  readonly semGuia: boolean;
}

export type ItemDoAviso = Exigivel & Pick<Ficha, 'inscricaoId' | 'inscricao'> & { readonly origem: Origem };

export interface AvisoPlanejado extends Destino {
  readonly pessoa: Contribuinte;
  /** By due date. */
  readonly itens: readonly ItemDoAviso[];
}

export interface Plano {
  readonly prazo: Data;
  /** The day up to which charges are worked out, and on which the guias fall due. */
  readonly vencimento: Data;
  readonly avisos: AvisoPlanejado[];
  readonly passados: Passado[];
}

function impedimentoDe({ tipo }: TermosDaCampanha, ficha: Ficha): string | undefined {
  if (ficha.semGuia) return 'Tem um bloqueio que impede emitir guias.';
  if (!ficha.devedorId) return 'Não se sabe quem é o devedor. Informe o titular no cadastro.';
  if (tipo === 'notificacao' && !ficha.inscricaoId) return 'Não está inscrito em dívida ativa.';
  if (tipo === 'notificacao' && ficha.notificado) return 'A inscrição já foi notificada.';
  return ficha.nestaCampanha ? 'Já consta de um aviso desta campanha.' : undefined;
}

function foraDaFaixa({ selecao }: TermosDaCampanha, itens: readonly Exigivel[]): string | undefined {
  const total = totalDe(linhasDos(itens));
  if (total < (selecao?.valorMinimo ?? total)) return 'O total do devedor não chega ao valor mínimo.';
  return total > (selecao?.valorMaximo ?? total) ? 'O total do devedor passa do valor máximo.' : undefined;
}

/** A term ends only on a working day (CTN, art. 210), and may outlast its guia. */
export async function datasDoAviso(
  tx: Tx,
  { diasDePrazo }: TermosDaCampanha,
): Promise<Pick<Plano, 'prazo' | 'vencimento'>> {
  const prazo = (await regrasDe(tx)).calendario.primeiroDiaUtil(somarDias(tx.hoje, diasDePrazo));
  const limite = somarDias(tx.hoje, DIAS_DE_VALIDADE_COM_ACRESCIMOS);
  return { prazo, vencimento: prazo < limite ? prazo : limite };
}

/** Who would get a letter for these debts today, and what it would ask for. It only reads, so the preview runs it too. */
export async function planejarAvisos(
  tx: Tx,
  termos: TermosDaCampanha,
  debitos: readonly Debito[],
  campanhaId: string | null = null,
): Promise<Plano> {
  const { prazo, vencimento } = await datasDoAviso(tx, termos);
  const { exigiveis, passados: inexigiveis } = await separarExigiveis(tx, debitos, vencimento);
  const passados: Passado[] = [...inexigiveis];
  const fichas = await tx.query<Ficha>(sql`
    select t.id, ${devedorDoDebito(termos.selecao?.contribuinteId)} as devedor_id,
      v.id as inscricao_id, v.numero || ', livro ' || (select numero from livro_da_divida where id = v.livro_id) as inscricao,
      ${prazoDaNotificacao(sql`t.id`, sql`v.id`, tx.hoje)} is not null as notificado,
      ${bloqueadoPara(sql`t.id`, ['guia'], tx.hoje)} as sem_guia,
      exists (select from debito_avisado x join aviso_de_cobranca a on a.id = x.aviso_id
        where x.debito_id = t.id and a.campanha_id = ${campanhaId}) as nesta_campanha
    from debito t left join lateral ${inscricaoVigente(sql`t.id`)} v on true
    where t.id = any(${idsDe(exigiveis.map(({ debito }) => debito))})`);
  const fichaPorId = indexar(fichas, ({ id }) => id);
  const fichaDe = ({ debito }: Exigivel) => garantido(fichaPorId.get(debito.id));

  const aceitos = exigiveis.filter((exigivel) => {
    const motivo = impedimentoDe(termos, fichaDe(exigivel));
    if (motivo) passados.push({ debitoId: exigivel.debito.id, motivo });
    return !motivo;
  });
  const porDevedor = agrupar(aceitos, (exigivel) => garantido(fichaDe(exigivel).devedorId));
  const pessoaDe = await loadAll(tx, contribuintePorId, [...porDevedor.keys()]);
  const origemDe = await loadAll(
    tx,
    origemPorId,
    aceitos.map(({ debito }) => debito.origemId),
  );
  const destinoDe = await escolherDestinos(tx, termos, [...porDevedor.keys()].map(pessoaDe));

  const avisos: AvisoPlanejado[] = [];
  for (const [devedorId, seus] of porDevedor) {
    const pessoa = pessoaDe(devedorId);
    // The origin that owes most is the likeliest to have somebody at its door.
    const origens = seus.toSorted((um, outro) => Number(outro.debito.valor - um.debito.valor));
    const destino =
      foraDaFaixa(termos, seus) ??
      destinoDe(
        pessoa,
        origens.map(({ debito }) => origemDe(debito.origemId)),
      );
    if (typeof destino === 'string') {
      passados.push(...seus.map(({ debito }) => ({ debitoId: debito.id, motivo: destino })));
      continue;
    }
    const itens = seus
      .toSorted((um, outro) => comparar(um.debito.vencimento, outro.debito.vencimento))
      .map((exigivel) => {
        const { inscricaoId, inscricao } = fichaDe(exigivel);
        return { ...exigivel, inscricaoId, inscricao, origem: origemDe(exigivel.debito.origemId) };
      });
    avisos.push({ pessoa, itens, ...destino });
  }
  return { prazo, vencimento, avisos, passados };
}
