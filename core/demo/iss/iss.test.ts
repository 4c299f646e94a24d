import { useInstallation } from '../../../test/installation.js';
import { anoDe } from '../../kernel/index.js';
import { teorDe } from '../../modules/nfse/index.js';
import { read, sql } from '../../platform/index.js';
import { importarCadastro } from '../arquivos.js';
import { cadastroDeExemplo } from '../cadastro.js';
import { Roteiro } from '../roteiro.js';
import { mesEm } from './agir.js';
import { planejarIss } from './index.js';

// As in the demo, whose workers start only once the story is over.
const erario = useInstallation({ workers: false });

const retrato = ({ session }) =>
  read(session, (tx) =>
    tx.one(sql`select
      array(select distinct origem from nfse order by 1) as origens,
      array(select distinct recolhimento from nfse order by 1) as recolhimentos,
      array(select tipo from evento_de_nfse order by 1) as eventos,
      (select teor from nfse where item = '07.01' and origem = 'municipal' order by id limit 1) as teor,
      array(select distinct situacao from documento_do_adn) as documentos,
      array(select distinct situacao from envio_ao_adn order by 1) as envios,
      array(select erros -> 0 ->> 'codigo' from envio_ao_adn where situacao = 'rejeitado') as rejeicoes,
      array(select situacao || ' ' || cardinality(nfse_ids) from lote_de_rps order by recebido_em) as lotes,
      (select mensagens -> 0 ->> 'mensagem' from lote_de_rps where situacao = 'recusado') as recusa,
      array(select situacao from pedido_de_nota_avulsa order by numero) as avulsas,
      array(select distinct situacao from declaracao order by 1) as declaracoes,
      array(select mes from encerramento where retificacao > 0) as retificados,
      array(select distinct e.inscricao from empresa e join nfse n on n.devedora_id = e.id
        where n.mes = ${mesEm(tx.hoje, -3)} and not exists (select from declaracao where empresa_id = e.id and mes = n.mes)) as omissas,
      array[(select count(*) from nfse), (select count(*) from guia), (select count(*) from pagamento)]::int[] as quantidades`),
  );

test.each([
  ['extrema', '2025-03-01'],
  ['muriae', '2027-01-01'],
  ['santarem', '2027-08-31'],
])('the ISS of %s has one of everything on %s, and living it again adds nothing', async (plugin, hoje) => {
  const town = await erario.town({ plugins: [plugin] });
  await importarCadastro(town.session, cadastroDeExemplo(plugin, 10));
  const viver = async () => {
    const roteiro = new Roteiro(town.session, hoje, anoDe(hoje) - 1);
    planejarIss(roteiro);
    await roteiro.viver(new AbortController().signal);
    erario.today(hoje);
    return retrato(town);
  };

  const vivido = await viver();
  expect(vivido).toMatchObject({
    origens: ['avulsa', 'declarada', 'municipal', 'nacional'],
    recolhimentos: expect.arrayContaining(
      'prestador retido antecipado simples mei fixo estimativa nao_devido'.split(' '),
    ),
    eventos: ['aceite', 'cancelamento', 'contestacao', 'pedido_de_cancelamento', 'substituicao'],
    documentos: ['escriturado'],
    envios: ['entregue', 'pendente', 'rejeitado'],
    rejeicoes: ['E0318'],
    lotes: ['recusado 0', 'processado 3'],
    recusa: expect.stringContaining('alíquota'),
    avulsas: ['emitido', 'aguardando_pagamento'],
    declaracoes: ['encerrada', 'sem_movimento'],
    retificados: [mesEm(hoje, -5)],
    omissas: ['1007'],
  });
  expect(teorDe(vivido).dps.codigoNacional).toBe('070104');
  const { razao } = await town.query('{ razao { creditos naoIdentificado } }');
  expect(razao).toEqual({ creditos: '0.00', naoIdentificado: '0.00' });
  expect(await viver()).toEqual(vivido);
});
