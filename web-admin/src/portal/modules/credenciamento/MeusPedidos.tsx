import { IconBuildingPlus } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import { useQuery } from '@/shared/api';
import { Loaded, Section } from '@/shared/ui';
import { MeusCredenciamentos } from './credenciamento.generated';
import { Pedido } from './Pedido';

const PEDIR = {
  to: '/empresas/inscricao',
  icon: IconBuildingPlus,
  titulo: 'Pedir uma inscrição',
  texto: 'Empresa, autônomo, prestador avulso ou de outro município',
};

export default function MeusPedidos() {
  return (
    <>
      <Atalhos itens={[PEDIR]} />
      <Loaded query={useQuery(MeusCredenciamentos, {})}>
        {({ credenciamentos: { nodes } }) =>
          nodes.length > 0 && (
            <Section title="Os seus pedidos">
              {nodes.map((pedido) => (
                <Pedido key={pedido.id} pedido={pedido} />
              ))}
            </Section>
          )
        }
      </Loaded>
    </>
  );
}
