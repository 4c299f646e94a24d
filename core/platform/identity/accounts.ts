import { ehCpf, Recusa, tentar } from '../../kernel/index.js';
import type { Usuario } from '../access/access.entity.js';
import type { Area } from '../access/area.js';
import { identityProved } from '../access/representation.js';
import { actingAs } from '../access/tokens.js';
import { criarCidadao, findUsuario } from '../access/usuarios.js';
import { continueAct, perform, type Act } from '../audit/act.js';
import { takeTurn } from '../database/counter.js';
import { sql, type Sql } from '../database/sql.js';
import { read, type Session, type Tx } from '../database/transaction.js';
import { newId } from '../ids.js';
import { readEmail } from '../messages/addresses.js';
import { notBegunHere, type Person } from './flow.js';
import { CERTIFICATE, IdentidadeExterna } from './identity.entity.js';

export class NoAccount extends Recusa {
  constructor(message: string) {
    super('NAO_AUTENTICADO', message);
  }
}

/** A subject with no proof is not the same subject with one, so marking or unmarking a provider opens nobody's account. */
const isExactly = ({ emissor, sujeito, documento }: Person) =>
  sql`i.emissor = ${emissor} and i.sujeito = ${sujeito} and i.documento is not distinct from ${documento}`;

function accountOf(tx: Tx, area: Area, condition: Sql): Promise<Usuario | undefined> {
  return tx.first(sql`
    select u.* from identidade_externa i join usuario u on u.id = i.usuario_id where i.area = ${area} and ${condition}`);
}

export const isWayInto = async (tx: Tx, area: Area, person: Person, usuarioId: string): Promise<boolean> =>
  (await accountOf(tx, area, isExactly(person)))?.id === usuarioId;

/** gov.br and a certificate that prove the same CPF are the same person. */
const citizenOf = (tx: Tx, person: Person) =>
  accountOf(tx, 'portal', person.documento ? sql`i.documento = ${person.documento}` : isExactly(person));

async function prove(act: Act, contaId: string, { emissor, documento }: Person): Promise<void> {
  const prova = emissor === CERTIFICATE ? 'certificado' : 'govbr';
  if (documento) await identityProved.run(act, { contaId, cpfCnpj: documento, prova });
}

async function attach(act: Act, usuarioId: string, person: Person): Promise<void> {
  const { emissor, sujeito, documento } = person;
  if (!(await accountOf(act, 'portal', isExactly(person)))) {
    act.em.create(IdentidadeExterna, { usuarioId, area: 'portal', emissor, sujeito, documento });
  }
  await prove(act, usuarioId, person);
}

async function createAccount(act: Act, person: Person): Promise<Usuario> {
  const checked = tentar(() => readEmail('email', person.email ?? ''));
  const email = typeof checked === 'string' ? checked : null;
  if (email && (await findUsuario(act, { tipo: 'cidadao', login: email }))) {
    throw new NoAccount(
      `Já existe uma conta com o e-mail ${email}. Entre nela como de costume e, em "Minha conta", acrescente este meio de entrar.`,
    );
  }
  const nome =
    (person.nome ?? '')
      .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
      .trim()
      .slice(0, 200) ||
    (email ?? 'Cidadão');
  const cpfDeclarado = person.documento && ehCpf(person.documento) ? person.documento : null;
  return criarCidadao(act, { email, nome, senha: null, cpfDeclarado });
}

/** The portal account of this person, made on their first visit. The proof counts again at each, for a register made since. */
export function citizenFor(session: Session, person: Person): Promise<Usuario> {
  return continueAct(session, newId(), async (act) => {
    await takeTurn(act, `identidade:${person.documento ?? person.sujeito}`);
    const known = await citizenOf(act, person);
    if (known && (!known.ativo || !person.documento)) return known;
    await act.describe({ tipo: 'identificarConta' });
    const usuario = known ?? (await createAccount(act, person));
    await attach(act, usuario.id, person);
    return usuario;
  });
}

/** Staff get no account this way. */
export async function staffFor(session: Session, person: Person): Promise<Usuario> {
  const usuario = await read(session, (tx) => accountOf(tx, 'admin', isExactly(person)));
  if (usuario) return usuario;
  throw new NoAccount(
    `Nenhum usuário entra com esta identidade. Peça a um administrador que acrescente ao seu usuário o identificador ${person.sujeito}`,
  );
}

/** Adds a way in, and its proof, to the portal account of a login that is still open. */
export async function linkToCitizen(session: Session, tokenId: string, person: Person): Promise<void> {
  const usuario = await read(session, (tx) =>
    tx.first<Usuario>(sql`
      select u.* from token t join usuario u on u.id = t.usuario_id
      where t.id = ${tokenId} and t.revogado_em is null and coalesce(t.expira_em > ${tx.agora}, true) and u.ativo`),
  );
  if (!usuario) throw notBegunHere();

  await perform(actingAs(session, usuario), { tipo: 'identificarConta' }, async (act) => {
    await takeTurn(act, `identidade:${person.documento ?? person.sujeito}`);
    // A company's certificate passes through many hands, none of which should open one person's account with it.
    if (person.documento && !ehCpf(person.documento)) return prove(act, usuario.id, person);

    const owner = await citizenOf(act, person);
    if (owner && owner.id !== usuario.id) {
      throw new Recusa('CONFLITO', 'Esta identidade já tem outra conta no portal. Saia e entre com ela.');
    }
    const others = await act.em.find(IdentidadeExterna, { usuarioId: usuario.id, documento: { $ne: null } });
    if (person.documento && others.some(({ documento }) => documento !== person.documento)) {
      throw new Recusa(
        'CONFLITO',
        'Esta conta já é de outro CPF ou CNPJ. Para agir por outra pessoa, peça-lhe uma procuração.',
      );
    }
    await attach(act, usuario.id, person);
  });
}
