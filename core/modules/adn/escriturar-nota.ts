import { ehDoSistemaDe, type NotaNacional } from '../../formats/nfse-nacional/index.js';
import { entradaInvalida, formatarData, formatarReais, garantido, mesDe } from '../../kernel/index.js';
import { itemDeServico } from '../../legislacao/index.js';
import { sql, type Act, type Sql } from '../../platform/index.js';
import { EMITIDA_AQUI, escriturar, teorDe, type Nfse } from '../nfse/index.js';
import { comoSeCobra } from './como-se-cobra.js';
import type { DocumentoDoAdn } from './documento.js';
import { ligacaoDe } from './ligacao.entity.js';
import { emitidaPertoDe, importadasComo, indicioDeImportacao } from './servico-importado.js';

/** What the books made of a document. */
export type Destino = Pick<DocumentoDoAdn, 'situacao'> &
  Partial<Pick<DocumentoDoAdn, 'observacao' | 'nfseId' | 'tentarEm'>>;

export const ignorado = (observacao: string): Destino => ({ situacao: 'ignorado', observacao });

/** Held while a fetched document enters the books. */
export const VEZ_DO_ADN = 'escriturar-do-adn';

/** Locks the note with this key, if it was issued here or came from the repository. */
export const travarPorChave = (act: Act, chave: string): Promise<Nfse | undefined> =>
  act.first(sql`
    select * from nfse where id = any(array(
      select t.id from nfse t where t.chave_de_acesso = ${chave} and ${EMITIDA_AQUI}
      union all select nfse_id from documento_do_adn where chave = ${chave} and tipo = 'nota' and situacao = 'escriturado'))
    for no key update`);

async function porQueIgnorar(act: Act, { chave, teor: { dps } }: NotaNacional): Promise<string | undefined> {
  if (await travarPorChave(act, chave)) return 'A nota já estava nos livros.';
  if (ehDoSistemaDe(act.tenant.codigoIbge, chave))
    return 'Foi emitida por outro sistema do próprio município, que a cobra.';
  if (dps.item.startsWith('99.')) return 'Não é de um serviço da lista do ISS.';
  const desde = (await ligacaoDe(act))?.escriturarDesde;
  return desde && mesDe(dps.competencia) < desde ? `A competência é anterior a ${formatarData(desde)}.` : undefined;
}

/** The notes in the books that may be this one, when there is no key to go by. */
export function pareceSerANota(nota: Pick<NotaNacional, 'numero' | 'emitidaEm' | 'teor'>): Sql {
  const { prestador, dps } = nota.teor;
  return sql`cpf_cnpj_do_prestador = ${prestador.cpfCnpj} and numero = ${nota.numero}
    and coalesce(cpf_cnpj_do_tomador = ${dps.tomador?.cpfCnpj}, true)
    and ${emitidaPertoDe(nota.emitidaEm)}`;
}

/** The same note, as its customer or its provider typed it in. Two series may share a number, so it is only the likeliest. */
const travarDeclarada = (act: Act, nota: NotaNacional): Promise<Nfse | undefined> =>
  act.first(sql`
    select * from nfse where origem = 'declarada' and cancelamento_id is null
      and (chave_de_acesso = ${nota.chave} or (${pareceSerANota(nota)}))
    order by chave_de_acesso is distinct from ${nota.chave}, valor_servicos <> ${nota.teor.dps.valorServicos},
      abs(emitida_em::date - ${nota.emitidaEm}::timestamptz::date), id
    limit 1 for no key update`);

const indicioEntre = (nota: NotaNacional, declarada: Nfse) =>
  indicioDeImportacao(nota, { ...declarada, teor: teorDe(declarada) });

/** The same for an import. If the note that it replaces already took another's place, a like price is another invoice. */
async function travarImportada(act: Act, nota: NotaNacional, velha: Nfse | undefined): Promise<Nfse | undefined> {
  const declaradas = await act.query<Nfse>(
    sql`select * from nfse where origem = 'declarada' and ${importadasComo(nota)} order by id for no key update`,
  );
  const pelo = (indicio: 'fatura' | 'valor') => declaradas.find((uma) => indicioEntre(nota, uma) === indicio);
  return pelo('fatura') ?? (velha?.substituiId ? undefined : pelo('valor'));
}

function avisoDaImportada(declarada: Nfse | undefined, nota: NotaNacional): string[] {
  if (!declarada || nota.teor.prestador.cpfCnpj || indicioEntre(nota, declarada) === 'fatura') return [];
  const antes = `Tomou o lugar do documento declarado nº ${declarada.numero}, que ela não cita, por ter o mesmo prestador, mês e valor.`;
  return [`${antes} Se são dois serviços, o tomador deve emitir a nota do outro.`];
}

/** What was paid for the declared note becomes credit, though its payer may have withheld it. */
function avisoDaDeclarada(declarada: Nfse | undefined, nota: Nfse): string[] {
  if (!declarada?.devedoraId || (declarada.devedoraId === nota.devedoraId && declarada.iss === nota.iss)) return [];
  const antes = `Tomou o lugar de um documento declarado com ${formatarReais(declarada.iss)} de ISS a recolher`;
  return [`${antes}, e muda o valor ou quem o deve. Confira antes de restituir o que foi pago.`];
}

/** A replacement may arrive before the note that it replaces, which is then cancelled as it enters. */
async function cancelarSeJaSubstituida(act: Act, nota: Nfse, chave: string): Promise<void> {
  if (
    await act.first(
      sql`select from documento_do_adn where chave_da_substituida = ${chave} and situacao = 'escriturado'`,
    )
  )
    await escriturar(
      act,
      [],
      [
        {
          nota,
          tipo: 'cancelamento',
          autor: 'prestador',
          motivo: 'outro',
          justificativa: 'Substituída por outra nota.',
        },
      ],
      { recebida: true },
    );
}

export async function escriturarNota(act: Act, lida: NotaNacional): Promise<Destino> {
  const { chave, numero, emitidaEm, chaveDaSubstituida } = lida;
  const causa = await porQueIgnorar(act, lida);
  if (causa) return ignorado(causa);
  const { item } = lida.teor.dps;
  if (!itemDeServico(item)) throw entradaInvalida('item', `O item ${item} não está na lista da LC 116/2003.`);

  const velha = chaveDaSubstituida ? await travarPorChave(act, chaveDaSubstituida) : undefined;
  const declarada = await (lida.teor.prestador.cpfCnpj
    ? travarDeclarada(act, lida)
    : travarImportada(act, lida, velha));
  const [substitui, ...repetidas] = [
    ...(velha?.origem === 'nacional' && !velha.cancelamentoId ? [{ nota: velha, autor: 'prestador' as const }] : []),
    ...(declarada ? [declarada] : []).map((nota) => ({
      nota,
      autor: 'municipio' as const,
      motivo: 'duplicidade' as const,
      justificativa: 'A própria nota chegou do repositório nacional.',
    })),
  ];
  const { empresaId, teor, avisos } = await comoSeCobra(act, lida.teor);
  // A key is in the books once, and a declared note may have taken this one.
  const chaveDeAcesso = (await act.first(sql`select from nfse where chave_de_acesso = ${chave}`)) ? null : chave;
  const { emitidas } = await escriturar(
    act,
    [{ origem: 'nacional', canal: 'adn', empresaId, numero, emitidaEm, chaveDeAcesso, teor, memoria: null, substitui }],
    repetidas.map((repetida) => ({ ...repetida, tipo: 'cancelamento' })),
    { recebida: true },
  );
  const nota = garantido(emitidas[0]);
  await cancelarSeJaSubstituida(act, nota, chave);
  const observacao =
    [...avisos, ...avisoDaImportada(declarada, lida), ...avisoDaDeclarada(declarada, nota)].join(' ') || null;
  return { situacao: 'escriturado', nfseId: nota.id, observacao };
}
