import { Alert, Tabs } from '@mantine/core';
import { money } from '@/shared/format';
import { Memoria } from '@/shared/Memoria';
import { Dialog } from '@/shared/ui';
import type { EfeitoNoImovelFragment } from './efeito.generated';

/** One property's memória de cálculo, with the change and without it. */
export function ContaDoImovel({ linha, onClose }: { linha: EfeitoNoImovelFragment; onClose: () => void }) {
  const lados = [
    { nome: 'Com a mudança', iptu: linha.depois, recusa: linha.recusa },
    { nome: 'Sem a mudança', iptu: linha.antes, recusa: 'Com os valores de hoje, este imóvel não pode ser calculado.' },
  ];
  return (
    <Dialog title={`Imóvel ${linha.imovel.inscricao}`} size="xl" onClose={onClose}>
      <Tabs defaultValue="0">
        <Tabs.List mb="md">
          {lados.map(({ nome, iptu }, lado) => (
            <Tabs.Tab key={nome} value={String(lado)}>
              {iptu ? `${nome}: ${money(iptu.total)}` : nome}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {lados.map(({ nome, iptu, recusa }, lado) => (
          <Tabs.Panel key={nome} value={String(lado)}>
            {iptu ? <Memoria memoria={iptu.memoria} /> : <Alert color="red">{recusa}</Alert>}
          </Tabs.Panel>
        ))}
      </Tabs>
    </Dialog>
  );
}
