import { garantido } from '../../kernel/index.js';
import {
  abrirComunicacao,
  aderirAoDte,
  entregar,
  iniciarComunicado,
  redigirComunicado,
  responderComunicacao,
} from '../../modules/dte/index.js';
import { read, representationsOf, sql, type Act, type Session } from '../../platform/index.js';
import { finishEarlier } from '../../platform/jobs/wait-for-tarefa.js';
import { comoCidadao, darConta, NOTIFICADOS } from '../contas.js';
import { umaVez } from '../uma-vez.js';
import type { Elenco } from './elenco.js';

const RESPONDIDA = {
  tipo: 'notificacao',
  assunto: 'Dados do seu imóvel',
  texto: 'A foto aérea mostra uma construção que não está no cadastro. Informe a área e o ano em que ficou pronta.',
};
const POR_LER = {
  tipo: 'notificacao',
  assunto: 'Endereço para correspondência',
  texto: 'Uma carta da prefeitura voltou. Responda a esta mensagem com o seu endereço atual.',
};
const A_TODOS = {
  tipo: 'comunicado',
  assunto: 'Novo horário de atendimento',
  texto: 'O balcão passa a atender das 8h às 16h. Guias e certidões seguem no portal, a qualquer hora.',
};

interface Pessoa {
  id: string;
  nome: string;
  cpfCnpj: string;
}

/** Five people with no account join at the counter, and a sixth gets an account with the demo's password. */
async function receberAdesoes(act: Act) {
  const [primeira, ...outras] = await act.query<Pessoa>(sql`
    select id, nome, cpf_cnpj from contribuinte c
    where id = principal_id and length(cpf_cnpj) = 11 and not exists (select from vinculo where cpf_cnpj = c.cpf_cnpj)
      and not exists (select from adesao_ao_dte where contribuinte_id = c.id)
    order by cpf_cnpj desc limit 6`);
  for (const { id } of outras)
    await aderirAoDte(act, { contribuinteId: id, fundamento: 'Termo de exemplo, assinado no balcão' });
  const { id: contribuinteId, nome, cpfCnpj } = garantido(primeira);
  return { id: await darConta(act, NOTIFICADOS.dte, { nome, cpfCnpj }), nome, contribuinteId };
}

/** Adesões, a comunicado, a notice that was read and answered, and one that waits. */
export async function trocarMensagens(session: Session, { fiscal }: Elenco): Promise<void> {
  const conta = await umaVez(session, 'dte adesões', 'aderirAoDte', receberAdesoes);
  const { contribuinteId } = conta;
  const { actor } = comoCidadao(session, conta, contribuinteId);
  const representacoes = await read(session, (tx) => representationsOf(tx, conta.id));
  const noPortal = { ...session, actor: { ...actor, representacoes } };
  const notificar = (pedido: typeof POR_LER) =>
    umaVez(fiscal.session, `dte ${pedido.assunto}`, 'enviarComunicacao', async (act) => {
      const comunicado = await redigirComunicado(act, pedido);
      return garantido((await entregar(act, [{ comunicado, contribuinteId }], { semAlerta: true }))[0]);
    });

  await umaVez(noPortal, 'dte adesão', 'aderirAoDte', async (act) => (await aderirAoDte(act, { contribuinteId })).id);
  const comunicacaoId = await notificar(RESPONDIDA);
  await umaVez(noPortal, 'dte resposta', 'responderComunicacao', async (act) => {
    await abrirComunicacao(act, comunicacaoId);
    await responderComunicacao(act, { comunicacaoId, texto: 'É uma garagem de 18 m², feita no ano passado.' });
    return null;
  });
  await umaVez(fiscal.session, 'dte comunicado', 'enviarComunicado', (act) =>
    iniciarComunicado(act, { ...A_TODOS, grupo: 'aderentes' }),
  );
  await finishEarlier(session, 'enviarComunicado', {});
  await notificar(POR_LER);
}
