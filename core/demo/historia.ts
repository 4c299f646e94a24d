import { montarCodigoDeBarras } from '../formats/febraban/index.js';
import { anoDe, dataDe, type Data } from '../kernel/index.js';
import { emitirSegundaVia } from '../modules/guias/index.js';
import { conferirLote, lancarIptu } from '../modules/iptu/index.js';
import type { Session } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';
import { importarCadastro } from './arquivos.js';
import { CASOS_DO_BALCAO } from './balcao.js';
import { cadastroDeExemplo } from './cadastro.js';
import { guiasDosCarnes, postarCarnes } from './carnes.js';
import { CASOS } from './casos.js';
import { CASOS_DE_CREDITO } from './creditos.js';
import { passosDoDebitoAutomatico } from './debito-automatico.js';
import { planejarDivida } from './divida/index.js';
import { planejarIss } from './iss/index.js';
import { intencoesDe, type Intencao } from './pagadores.js';
import { paraPagar, Roteiro } from './roteiro.js';
import { passosDoSimples } from './simples-nacional.js';
import { ingressosDeExemplo } from './tesouraria.js';
import { umaVez } from './uma-vez.js';

const IMOVEIS = 140;
const ANOS_PASSADOS = 3;

async function pagarComSegundaVia({ session, pagar }: Roteiro, { guia, pagoEm, canal }: Intencao): Promise<void> {
  const atualizada = await umaVez(session, `segunda via de ${guia.id}`, 'emitirSegundaVia', async (act) =>
    paraPagar(act, await emitirSegundaVia(act, { guiaId: guia.id })),
  );
  pagar({ ...atualizada, pagoEm, canal });
}

async function cobrarOIptu(roteiro: Roteiro, exercicio: number): Promise<void> {
  const { session, em, pagar } = roteiro;
  await postarCarnes(session, exercicio);
  for (const intencao of (await guiasDosCarnes(session, exercicio)).flatMap(intencoesDe)) {
    if (intencao.segundaVia) em(intencao.pagoEm, () => pagarComSegundaVia(roteiro, intencao));
    else pagar({ ...intencao.guia, ...intencao });
  }
}

/** A town's last years, up to yesterday. */
export function historiaDe(session: Session, hoje: Data): Roteiro {
  const [primeiro, atual] = [anoDe(hoje) - ANOS_PASSADOS, anoDe(hoje)];
  const roteiro = new Roteiro(session, hoje, primeiro);
  const { em, pagar } = roteiro;
  em(dataDe(primeiro, 1, 5), () => importarCadastro(session, cadastroDeExemplo(session.tenant.slug, IMOVEIS)));
  for (let exercicio = primeiro; exercicio <= atual; exercicio++) {
    em(dataDe(exercicio, 1, 12), () =>
      runJob(session, lancarIptu, (act) => conferirLote(act, { exercicio, simular: false })),
    );
    em(dataDe(exercicio, 1, 26), () => cobrarOIptu(roteiro, exercicio));
  }
  for (const caso of [...CASOS, ...CASOS_DO_BALCAO, ...CASOS_DE_CREDITO]) {
    const { tipo, motivo } = caso;
    em(`${atual - 1}-${caso.dia}` as Data, () =>
      umaVez(session, `${tipo} em ${caso.dia}`, tipo, (act) => caso.fazer(act, motivo ?? ''), motivo),
    );
  }
  for (const passo of [...passosDoDebitoAutomatico(session, atual - 1), ...passosDoSimples(session, hoje)])
    em(...passo);
  for (const { dia, motivo, lancar } of ingressosDeExemplo(hoje))
    em(dia, () => umaVez(session, `${dia} ${motivo}`, 'lancarIngresso', lancar, motivo));
  planejarIss(roteiro);
  planejarDivida(roteiro);
  const deOutroEmissor = montarCodigoDeBarras({ valor: 18_740n, emissor: '9999', campoLivre: '7'.repeat(25) });
  pagar({ codigoBarras: deOutroEmissor, valor: 18_740n, pagoEm: dataDe(atual - 1, 7, 8) });
  return roteiro;
}
