import { Alert, Anchor, Title } from '@mantine/core';
import { IconBriefcase, IconFolderOpen, IconKey, IconMailOpened } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Atalhos } from '@/portal/Atalhos';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { ConvitesDeProcuracao } from './conta.generated';

export function Convites() {
  const recebidas = useQuery(ConvitesDeProcuracao, {}).data?.procuracoesRecebidas.nodes ?? [];
  const quantos = recebidas.filter(({ situacao }) => situacao === 'AGUARDANDO').length;
  if (quantos === 0) return null;
  return (
    <Alert color="yellow" role="status" icon={<IconMailOpened aria-hidden />}>
      Você tem {count(quantos, 'procuração', 'procurações')} para aceitar.{' '}
      <Anchor component={Link} to="/procuracoes">
        Ver agora
      </Anchor>
    </Alert>
  );
}

/** What is the account's own, whichever contribuinte is on screen. */
export function DaConta() {
  return (
    <>
      <Title order={2} mt="xs">
        Da sua conta
      </Title>
      <Atalhos
        itens={[
          {
            to: '/processos',
            icon: IconFolderOpen,
            titulo: 'Meus pedidos e processos',
            texto: 'Faça um pedido, ou acompanhe',
          },
          { to: '/acessos', icon: IconKey, titulo: 'Meus acessos', texto: 'Peça acesso a outro CPF ou CNPJ' },
          { to: '/procuracoes', icon: IconBriefcase, titulo: 'Procurações recebidas', texto: 'De quem você cuida' },
        ]}
      />
    </>
  );
}
