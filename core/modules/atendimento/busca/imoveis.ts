import { idsDe, semMascara } from '../../../kernel/index.js';
import { can, loadAll, sql, type SearchKind } from '../../../platform/index.js';
import { origemPorId } from '../../debitos/index.js';
import { comecaCom, consultaDeCandidatos, melhores } from './candidatos.js';

export const buscaDeImoveis: SearchKind = {
  tipo: 'imovel',
  rotulo: 'Imóveis',
  permissao: 'imoveis.ler',
  subjects: true,
  async find(tx, texto, limite) {
    const [coluna, digitado] = [sql`inscricao_sem_mascara`, semMascara(texto)];
    const consulta = consultaDeCandidatos(sql`imovel`, texto, {
      coluna,
      digitado,
      comeca: comecaCom(coluna, digitado),
    });
    const achados = (await melhores(tx, consulta, texto)).slice(0, limite);
    const origemDe = await loadAll(tx, origemPorId, idsDe(achados));
    return achados.map(({ id, exato }) => {
      const { local, referencia, titular } = origemDe(id);
      const dono = can(tx.actor, 'contribuintes.ler') ? ` · ${titular?.nome ?? 'Titular desconhecido'}` : '';
      return { registroId: id, titulo: local, detalhe: referencia.valor + dono, exato };
    });
  },
};
