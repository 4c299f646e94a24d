import { agrupar, idsDe, normalizar } from '../../kernel/index.js';
import { canSendMail, sql, type Tx } from '../../platform/index.js';
import { linhasDoEndereco, type Contribuinte } from '../contribuintes/index.js';
import type { Origem } from '../debitos/index.js';
import { adesaoPorContribuinte } from '../dte/index.js';
import type { EnderecoDeEntrega, MotivoDaDevolucao } from './aviso.js';
import type { TermosDaCampanha } from './campanha.js';

export interface Destino {
  readonly peloDte: boolean;
  /** With neither this nor the DT-e, it is to be printed. */
  readonly email: string | null;
  readonly endereco: EnderecoDeEntrega | null;
}

/** The others say nothing against the address. */
const ENDERECO_ERRADO: readonly MotivoDaDevolucao[] = [
  'mudou_se',
  'endereco_insuficiente',
  'numero_inexistente',
  'desconhecido',
];

const chaveDe = (endereco: EnderecoDeEntrega) => normalizar(linhasDoEndereco(endereco).join());

/** The person's own come first: a letter lists all their debts, and a property may have a tenant (CTN, art. 198). */
function enderecosDe(pessoa: Contribuinte, origens: readonly Origem[]): EnderecoDeEntrega[] {
  const proprios = ['correspondencia', 'domicilio'].flatMap((qual) =>
    pessoa.enderecos.filter(({ tipo }) => tipo === qual),
  );
  const dasOrigens = origens.flatMap(({ titular, entrega }) => (entrega && titular?.id === pessoa.id ? entrega : []));
  return [...proprios, ...dasOrigens].map(({ logradouro, numero, complemento, bairro, cep, cidade, uf }) => ({
    ...{ logradouro, numero, complemento, bairro, cep, cidade, uf },
  }));
}

/** Gives where each of these people is written to, or why they cannot be. The e-mail is only ever their own. */
export async function escolherDestinos(
  tx: Tx,
  { tipo, entrega }: TermosDaCampanha,
  pessoas: readonly Contribuinte[],
): Promise<(pessoa: Contribuinte, origens: readonly Origem[]) => Destino | string> {
  const porEmail = entrega !== 'impressa' && (await canSendMail(tx));
  const devolvidos = await tx.query<{ principalId: string; endereco: EnderecoDeEntrega }>(sql`
    select c.principal_id, a.endereco from contribuinte c join aviso_de_cobranca a on a.contribuinte_id = c.id
    where c.principal_id = any(${idsDe(pessoas)}) and a.motivo_da_devolucao = any(${ENDERECO_ERRADO})`);
  const devolvidosDe = agrupar(devolvidos, ({ principalId }) => principalId);
  const adesoes = await adesaoPorContribuinte(tx, idsDe(pessoas));
  const aderiram = new Set(idsDe(pessoas).filter((_, indice) => adesoes[indice]));

  return (pessoa, origens) => {
    const email = porEmail ? pessoa.contatos.find((contato) => contato.tipo === 'email')?.valor : undefined;
    const errados = devolvidosDe.get(pessoa.id)?.map(({ endereco }) => chaveDe(endereco)) ?? [];
    const conhecidos = enderecosDe(pessoa, origens);
    // A notificação is a step of collection, which a debtor does not stop by moving house.
    const endereco =
      conhecidos.find((um) => !errados.includes(chaveDe(um))) ?? (tipo === 'notificacao' ? conhecidos[0] : undefined);
    if (aderiram.has(pessoa.id)) return { peloDte: true, email: null, endereco: endereco ?? null };
    if (email) return { peloDte: false, email, endereco: endereco ?? null };
    if (entrega === 'email')
      return porEmail ? 'O devedor não tem e-mail no cadastro.' : 'O envio de e-mails não está configurado.';
    if (endereco) return { peloDte: false, email: null, endereco };
    return conhecidos.length > 0
      ? 'O correio já devolveu uma carta mandada ao endereço do devedor. Atualize o cadastro.'
      : 'O devedor não tem endereço no cadastro.';
  };
}
