import { Button, Text } from '@mantine/core';
import { IconKey } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { cpfCnpj, instant } from '@/shared/format';
import { Cartao, Cartoes } from '@/shared/representacao/Cartoes';
import { QUALIDADES } from '@/shared/representacao/palavras';
import { EncerrarVinculo } from '@/shared/representacao/representacao.generated';
import { Empty, Page } from '@/shared/ui';
import { MeuCpf, MeusVinculos, type MeusVinculosQuery } from './conta.generated';
import { Convites } from './DaConta';
import { PedirAcesso } from './PedirAcesso';

type Vinculo = MeusVinculosQuery['vinculos']['nodes'][number];

const AJUDA = [
  'Os dados de um contribuinte são sigilosos, e saber o CPF não basta para vê-los. Peça o acesso aqui, com um documento, ou leve o documento ao atendimento da prefeitura.',
  'Onde a prefeitura aceita o gov.br ou o certificado digital, entrar por um deles libera o acesso na hora.',
  'Contador não precisa pedir acesso: o cliente lhe dá uma procuração, para o e-mail desta conta.',
];

function recadoDe({ situacao, resposta, contribuinte, alteradoEm }: Vinculo): string {
  if (situacao === 'PENDENTE') return `Pedido em ${instant(alteradoEm)}. A prefeitura vai conferir e responder.`;
  if (situacao !== 'ATIVO') return resposta ? `Motivo: ${resposta}` : `Encerrado por você em ${instant(alteradoEm)}.`;
  return contribuinte ? `Desde ${instant(alteradoEm)}.` : 'A prefeitura não tem nada registrado neste número.';
}

function Acesso({ vinculo }: { vinculo: Vinculo }) {
  const { id, situacao, qualidade, contribuinte } = vinculo;
  const encerrar = useMutation(EncerrarVinculo);
  const [numero, pendente] = [cpfCnpj(vinculo.cpfCnpj), situacao === 'PENDENTE'];
  const verbo = pendente ? 'Desistir do pedido' : 'Encerrar o acesso';
  const acao = (pendente || situacao === 'ATIVO') && (
    <Confirm
      size="sm"
      variant="default"
      label={verbo}
      title={verbo}
      danger
      done={pendente ? 'Pedido retirado.' : 'Acesso encerrado.'}
      action={() => encerrar({ input: { id } })}
    >
      {pendente
        ? `O pedido para ${numero} sai da fila da prefeitura.`
        : `Você deixa de ver os dados de ${numero}, e as procurações que deu em nome dele acabam.`}
    </Confirm>
  );
  const detalhe = [contribuinte && numero, QUALIDADES[qualidade]].filter(Boolean).join(' · ');
  return (
    <Cartao titulo={contribuinte?.nome ?? numero} detalhe={detalhe} situacao={situacao} actions={acao}>
      <Text size="sm">{recadoDe(vinculo)}</Text>
    </Cartao>
  );
}

/** With `primeiro`, it is all that an account with access to nobody has to see. */
export default function Acessos({ primeiro = false }) {
  const list = useList(MeusVinculos, {}, ({ vinculos }) => vinculos);
  const cpf = useQuery(MeuCpf, {}).data?.minhaConta.cpfDeclarado;
  const [pedindo, setPedindo] = useState(false);
  const nenhum = list.rows.length === 0;
  const pedir = (
    <Button variant={nenhum ? 'filled' : 'default'} onClick={() => setPedindo(true)}>
      {nenhum ? 'Pedir acesso' : 'Fazer outro pedido'}
    </Button>
  );
  return (
    <Page
      title={primeiro ? 'Meu painel' : 'Meus acessos'}
      help={AJUDA}
      back={primeiro ? undefined : { to: '/painel', label: 'Painel' }}
      actions={!nenhum && pedir}
    >
      {primeiro && <Convites />}
      <Cartoes
        list={list}
        empty={
          <Empty icon={IconKey} title="Falta provar quem você é" action={pedir}>
            Para proteger os seus dados, a prefeitura confere um documento antes de mostrar os seus imóveis e débitos.
            Isso é feito uma só vez. Para cuidar dos tributos de outra pessoa, basta que ela lhe dê uma procuração.
          </Empty>
        }
      >
        {(vinculo) => <Acesso key={vinculo.id} vinculo={vinculo} />}
      </Cartoes>
      {pedindo && <PedirAcesso cpf={nenhum ? (cpf ?? '') : ''} onClose={() => setPedindo(false)} />}
    </Page>
  );
}
