import { somarDias } from '../../kernel/index.js';
import { salvarNoticia, type PedidoDeNoticia } from '../../modules/noticias/index.js';
import type { Session } from '../../platform/index.js';
import { umaVez } from '../uma-vez.js';

const PUBLICACOES: readonly (PedidoDeNoticia & { readonly emDias: number })[] = [
  {
    especie: 'edital',
    emDias: 0,
    titulo: 'Edital de limpeza de terrenos (exemplo)',
    texto:
      'Os donos de terrenos vagos devem mantê-los roçados e sem entulho.\n\nA fiscalização percorrerá os bairros a partir do próximo mês.',
  },
  {
    especie: 'noticia',
    emDias: 0,
    titulo: 'Faça os seus pedidos sem ir à prefeitura',
    texto: 'Revisão do IPTU, restituição e outros pedidos podem ser feitos no portal, e acompanhados pelo celular.',
  },
  {
    especie: 'noticia',
    emDias: 7,
    titulo: 'Cuidado com guias falsas',
    texto: 'Antes de pagar, use “Conferir um documento” para saber se a guia ou o Pix é mesmo da prefeitura.',
  },
];

export async function publicarNoticias(session: Session): Promise<void> {
  for (const [posicao, { emDias, ...publicacao }] of PUBLICACOES.entries())
    await umaVez(session, `notícia ${posicao}`, 'salvarNoticia', (act) =>
      salvarNoticia(act, { ...publicacao, publicarEm: somarDias(act.hoje, emDias) }),
    );
}
